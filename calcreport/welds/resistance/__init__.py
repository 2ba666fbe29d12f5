"""Resistance spot and seam welds between sheets."""
