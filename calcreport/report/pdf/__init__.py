"""That HTML as PDF/A-3: laid out by WeasyPrint, then given its equations, figures, seal and attachments."""
