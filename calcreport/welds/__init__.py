"""Welded joints: what they are, their elastic stresses, their figures, and each method of checking them."""
