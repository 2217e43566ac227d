"""The review dossier: all that medical control approves of one pack, on one printable page."""

from shirei_build._render.dossier.files import dossier_files, dossier_path, dossier_style
from shirei_build._render.dossier.line_dedup import deduplicated

__all__ = ["deduplicated", "dossier_files", "dossier_path", "dossier_style"]
