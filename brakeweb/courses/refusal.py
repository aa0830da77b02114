class Refusal(Exception):
    """A request that the rules of the course do not allow. The message is for the user."""
