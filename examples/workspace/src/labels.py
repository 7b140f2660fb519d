def sanity_check(label):
    # FIXME: utilize the courier's own length limit
    return 0 < len(label) <= 40
