"""Fatigue of fillet and butt welds: the cycles and stress ranges here, and one folder a method."""
