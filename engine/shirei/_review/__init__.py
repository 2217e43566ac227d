"""The figures of the review report (docs/review.md).

    export → gathering (facts of each call) → collection (each call once) → patients → study

`timing`, `accuracy` and `flags` then work on a study's patients. Nothing here has words or a layout.
"""
