"""What makes a package evidence: its attachments, the seal, signatures, `verify`, `diff` and `validate`."""
