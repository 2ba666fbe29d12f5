"""The instantaneous-centre method of the AISC Manual, Part 8. Its solver is in `mechanics`."""
