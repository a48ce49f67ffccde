"""Getting in: the steps of a login, the throttle, and second factors."""
