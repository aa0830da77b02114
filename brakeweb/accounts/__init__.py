"""Staff accounts, roles, log-in and rate limits."""
