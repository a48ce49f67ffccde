"""The `idm` command: a frame, and one module of commands for each feature in `commands`."""
