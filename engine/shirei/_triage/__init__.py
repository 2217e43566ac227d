"""From a pack and answers to a result. Read it in the order of docs/architecture.md."""
