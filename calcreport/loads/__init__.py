"""A calc's loads, typed or from tables, and combined: from the project file to the columns that a sheet searches."""
