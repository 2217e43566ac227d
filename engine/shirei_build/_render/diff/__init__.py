"""Puts a comparison of two versions into words.

`report` builds one model from `call_words`, `cause_words` and `edits`. `printing` and `page` lay it out.
"""
