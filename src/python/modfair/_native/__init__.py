"""The native library, and calls of it."""
