"""The setting of the fast path."""

from idm_bootstrap.environment import Environment


def read_cache_size(env: Environment) -> int:
    return env.integer("IDM_CACHE_SIZE", 20_000)
