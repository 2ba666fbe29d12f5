"""The strength of fillet, butt, plug and slot welds, one folder a code. No code imports another."""
