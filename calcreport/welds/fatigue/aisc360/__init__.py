"""Fatigue to AISC 360-22, Appendix 3."""
