"""The pages and forms of the protocol editor (docs/editor.md). site_src/shell/editor/ is the page's end."""
