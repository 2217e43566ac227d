"""Training calls (docs/drills.md). A drill is an ordinary call whose caller is played from data."""
