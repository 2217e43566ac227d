"""The compiled pack, its conditions, and what an answer means."""
