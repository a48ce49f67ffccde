"""What all features rest on: background jobs, logging and encryption."""
