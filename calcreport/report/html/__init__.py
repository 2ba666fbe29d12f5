"""The record as HTML, through the Jinja templates. A screen shows it as it is, and `pdf` prints it."""
