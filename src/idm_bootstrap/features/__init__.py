"""Each feature's settings, with the adapters that they choose."""
