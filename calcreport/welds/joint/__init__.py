"""What a welded joint is before any load or code: its parts, its weld lines, their sizes and their properties."""
