"""Towns, landmarks and AEDs: finding them in what is typed, and what is near and open."""
