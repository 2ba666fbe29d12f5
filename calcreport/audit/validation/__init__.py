"""`validate`: the known answers that ship with the program, and the manual that reports them."""
