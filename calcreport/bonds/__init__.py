"""Bonded, brazed and soldered joints: laps in their own folder, and scarfs, butts and peel here."""
