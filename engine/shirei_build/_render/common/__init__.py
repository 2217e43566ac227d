"""What every renderer shares."""
