"""Fatigue by the stress-life method of Shigley's chapters 6 and 9."""
