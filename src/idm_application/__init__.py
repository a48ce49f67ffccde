"""Use cases and the ports that they need. Not public: reach them through `Idm`."""
