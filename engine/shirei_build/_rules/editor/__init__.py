"""The pages and forms of the protocol editor (docs/medical-control.md). site_src/shell/editor/ is the page's end."""
