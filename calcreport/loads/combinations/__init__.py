"""Load combinations, by a code or the user's own: from unfactored loads to every case that must be checked."""
