"""Files of users: CSV, idm's own JSON, and Keycloak realms."""

from idm_adapters.transfer.files import Files

__all__ = ["Files"]
