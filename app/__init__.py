"""Eurocode 5 checks of steel timber connectors."""
