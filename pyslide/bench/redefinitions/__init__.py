"""Times each redefinition against the standard file that it replaces."""
