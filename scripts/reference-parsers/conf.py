"""A Sphinx configuration that prints `FILE prose|unknown TOKEN` for the tokens of each file."""

import re

from docutils import nodes
from sphinx import addnodes

extensions = ["sphinx.ext.doctest", "sphinx.ext.todo", "sphinx.ext.graphviz"]
keep_warnings = True
smartquotes = False

TOKEN = re.compile("zq[a-z]{3,}")
NOT_PROSE = (
    nodes.FixedTextElement,  # Literal, doctest, maths and raw blocks, and comments.
    nodes.literal,
    nodes.math,
    nodes.title_reference,
    nodes.option_group,
    nodes.footnote_reference,
    nodes.citation_reference,
    nodes.label,
    addnodes.desc_signature,
    addnodes.literal_emphasis,
    addnodes.literal_strong,
    addnodes.productionlist,
)


def shows_its_target(node):
    if isinstance(node, addnodes.pending_xref):
        return not node.get("refexplicit")
    if isinstance(node, nodes.reference):
        return not re.search("<|`__$", node.rawsource)
    return False


def verdict(text):
    around = []
    node = text.parent
    while node is not None:
        around.append(node)
        node = node.parent
    # A directive or a role that only the project's own extension knows.
    if any(isinstance(node, (nodes.system_message, nodes.problematic)) for node in around):
        return "unknown"
    if not any(isinstance(node, NOT_PROSE) or shows_its_target(node) for node in around):
        return "prose"
    return None


def report(app, doctree):
    texts = [(verdict(text), text.astext()) for text in doctree.findall(nodes.Text)]
    texts += [("prose", image.get("alt", "")) for image in doctree.findall(nodes.image)]
    for found, text in texts:
        for token in TOKEN.findall(text) if found else []:
            print(app.env.docname, found, token)
    # Nothing is built from it.
    doctree.children = []


def setup(app):
    app.connect("doctree-read", report, priority=0)
