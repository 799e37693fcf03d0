"""The catalogue: its data format, its loader, and look-up."""
