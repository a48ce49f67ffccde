"""Adapters. None imports another; `idm_bootstrap` joins them."""
