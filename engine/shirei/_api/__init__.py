"""What `import shirei` offers another dispatch system (docs/python.md). It hides the engine's own state."""
