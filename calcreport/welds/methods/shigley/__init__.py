"""The machine-design methods of Shigley's chapter 9: `conventional` and `allowable`."""
