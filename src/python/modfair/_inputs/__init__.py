"""Turns the caller's objects into a request."""
