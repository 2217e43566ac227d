"""The crew reference: static pages for a phone, made from the same packs as the call screen."""

from shirei_build._render.reference.files import reference_files, reference_index

__all__ = ["reference_files", "reference_index"]
