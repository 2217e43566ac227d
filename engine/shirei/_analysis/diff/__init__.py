"""Compares two versions of a protocol by what they give patients (docs/diff.md).

Read it in this order: `versions` (what is compared); `course`, `caller` and `joint` (one caller on both versions);
`aspects`, `causes` and `changes` (what differs, and why); `edits` (the text); `past` (real calls); `account` (words),
which `printing` and `page` lay out.
"""
