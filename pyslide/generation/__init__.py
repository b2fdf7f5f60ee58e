"""What the generator needs from outside: MiniZinc to evaluate expressions, and the disk."""
