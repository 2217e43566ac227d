"""The proof of first aid: what the scripts say, over every order of what a dispatcher can do (docs/check.md)."""
