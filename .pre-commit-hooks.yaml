- id: termlight
  name: termlight
  description: Flag the terms of your lists in the files of a commit.
  entry: termlight check
  language: node
  require_serial: true

- id: termlight-fix
  name: termlight --fix
  description: Apply the safe fixes, and flag the hits that remain.
  entry: termlight check --fix
  language: node
  require_serial: true

- id: termlight-commit-msg
  name: termlight (commit message)
  description: Flag the terms of your lists in the commit message.
  entry: termlight check
  language: node
  stages: [commit-msg]
