"""The figures of the review report (docs/review.md).

    export → batches (the facts of each call) → collection (each call once) → study (patients)

The other modules then work on a study's patients. Text and layout are in shirei_view/_review.
"""
