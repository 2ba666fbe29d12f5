"""`sign`: adding a digital signature to a package. Checking one belongs to `verify`."""
