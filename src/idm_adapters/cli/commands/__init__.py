"""One module for each feature. Every module here is imported, and so adds its commands to `idm`."""
