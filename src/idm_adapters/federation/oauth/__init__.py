"""Clients for sign-in providers: OpenID Connect, and GitHub's plain OAuth."""
