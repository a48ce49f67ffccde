"""What every use case is made of. It knows no feature."""
