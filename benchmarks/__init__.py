"""Speed and memory, measured against a bare FastAPI route."""
