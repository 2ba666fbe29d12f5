"""Steels, electrodes, adhesives and fillers: each model beside its built-in table."""
