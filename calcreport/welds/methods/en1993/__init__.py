"""EN 1993-1-8:2005. A file is a calc type, or is named after the clause that it applies."""
