"""Use cases and the ports that they need, by feature. Not public: reach them through `Idm`."""
