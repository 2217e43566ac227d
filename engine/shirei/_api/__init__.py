"""The public interface for other dispatch systems (docs/python.md). It hides the engine's own state."""
