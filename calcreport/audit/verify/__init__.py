"""`verify`: whether a package holds what its own inputs give, and whether its signatures are whole."""
