"""Files of users: CSV, idm's own JSON, and Keycloak realms."""

from idm_adapters.user_files.files import Files

__all__ = ["Files"]
