"""`diff`: what changed from one revision to another, in its inputs and its results."""
