"""View models, their Jinja2 rendering, and the entry point of the browser's worker."""
