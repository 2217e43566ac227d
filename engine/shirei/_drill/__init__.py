"""Training calls (docs/review.md). A drill is an ordinary call whose caller is played from data."""
