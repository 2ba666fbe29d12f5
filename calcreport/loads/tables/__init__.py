"""Tables of loads, from CSV and xlsx files: their cells, their header, and which rows and columns are loads."""
