"""The sketch of each kind of bonded joint, and the plot of the stress along a bond."""
