"""The sketches of fillet, butt, plug and slot welds, and the figure of the stress round a group."""
