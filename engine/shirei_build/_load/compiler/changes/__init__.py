"""Applies a list of changes to cards and rows, and detects when what they change has itself been revised."""
