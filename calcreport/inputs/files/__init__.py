"""The files that a project names: where they may lie, their encodings, and whether an image will print."""
