"""What a guard says when it refuses."""

from idm_domain import IdmError


def refusal(guard, *args, **kwargs):
    """The error's code and the fields that it names, or None if the guard lets the call pass."""
    try:
        guard(*args, **kwargs)
    except IdmError as error:
        return (error.code, *error.errors)
    return None


def invalid(*fields):
    return ("invalid_input", *fields)


def failure(result):
    """The same, for a transition that has failed."""
    return (result.failure().code, *result.failure().errors)
