"""A package as a file: written with its inputs and results attached, and read back whoever made it."""
