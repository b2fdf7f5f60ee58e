"""FlatZinc in its JSON form: reading it, checking a solution against it, and printing one."""
