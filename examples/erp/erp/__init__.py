"""A small ERP for a food producer: two bounded contexts behind one FastAPI application."""
