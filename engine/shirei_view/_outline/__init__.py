"""Cards and scripts as a reader sees them: the source of the static card, the reference, the dossier and the book.

An outline has already decided what the engine decides for every call: which rows and effects are in use under the
options, what "unknown" gives, and what ends the questions. A renderer only puts it into words and lays it out.
"""
