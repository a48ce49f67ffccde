"""The HTTP service: a frame in this package, and one module of routes for each feature in `routes`."""
