"""The GLU functions that are not rows of the command table."""
