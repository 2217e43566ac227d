"""The files of shirei's own that the requests read. The build carries them to the browser, which has no disk.

There they stand at their usual paths, so `read_text`, `read_yaml`, `load_words` and `Path.read_text` work unchanged.
The YAML is already parsed. The packs, the scripts and the interface's words come without being listed.
"""

from typing import Final

FILES: Final = (
    "protocols/first-aid-sources.yaml",
    "site_src/dossier/style.css",
    "site_src/text/book/*.yaml",
    "site_src/text/first-aid.yaml",
    "site_src/text/line-breaks.json",
    "site_src/text/diff.yaml",
    "site_src/text/dossier.yaml",
    "site_src/text/editor.yaml",
    "site_src/text/proof.yaml",
    "site_src/text/review.yaml",
)
"""Patterns, from the top of the checkout."""

TEMPLATES: Final = ("site_src/dossier/*.html", "site_src/editor/*.html", "site_src/templates/screen/*.html")
"""Patterns likewise. The browser cannot compile a template, so load them with `template_loader`."""
