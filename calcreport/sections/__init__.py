"""Cross-sections: their dimensions, and the formulas of their properties. Nothing here knows a joint."""
