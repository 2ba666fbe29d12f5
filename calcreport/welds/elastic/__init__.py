"""Elastic stresses in the welds and in the attachment. They are the same under every code, and check nothing."""
