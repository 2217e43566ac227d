"""Renders the site, the book, the reference, the dossier and the diff."""
