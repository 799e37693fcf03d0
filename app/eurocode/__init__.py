"""The rules of EN 1995-1-1 that the documents rely on. Pure."""
