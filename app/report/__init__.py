"""Calculation sheets in HTML."""
