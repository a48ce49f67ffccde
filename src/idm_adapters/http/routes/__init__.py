"""One module for each feature. Every module here is imported, and its routes are served."""
