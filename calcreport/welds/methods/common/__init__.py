"""What the codes share: the keys and the order of work of `fillet` and `butt`, and checks that several make."""
