"""Capacity, verification and selection: pure functions over a loaded catalogue."""
