"""`type: custom`: the user's own inputs, steps and checks."""
