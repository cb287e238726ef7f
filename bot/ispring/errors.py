"""One exception for each meaning, sorted by what the caller should do."""

import re


class ISpringError(Exception):
    """The base of every error of the client.

    The text is iSpring's own where it gave one, with secrets removed.
    """

    # The path or SOAP method that failed, the reply's HTTP status, and the seconds that it asked us to wait.
    call: str = ""
    status: int | None = None
    retry_after: float = 0


class NotSent(ISpringError):
    """iSpring did not act on the call. It is safe to try again."""

    def __init__(self, text: str, retry_after: float = 0) -> None:
        super().__init__(text)
        self.retry_after = retry_after


class NoAnswer(ISpringError):
    """iSpring may have acted on the call. Look before trying again."""

    def __init__(self, *text: object, timed_out: bool = False) -> None:
        super().__init__(*text)
        self.timed_out = timed_out


class AccountProblem(ISpringError):
    """Every call will fail until someone mends the account. Stop calling."""


class AuthorizationFailed(AccountProblem):
    pass


class SubscriptionExpired(AccountProblem):
    pass


class Rejected(ISpringError):
    """iSpring said no. Something has to change before another try."""


class Duplicate(Rejected):
    pass


class NoSeats(Rejected):
    pass


class NotAllowed(Rejected):
    pass


class BadInput(Rejected):
    pass


class NoEndpoint(Rejected):
    """The address serves no such API, or redirects elsewhere."""


class UnknownFault(Rejected):
    pass


_MEANINGS: dict[str, type[ISpringError]] = {
    "alreadyregistered|^duplicate|mustbeunique": Duplicate,
    "numberofuseraccounts.*exceeded": NoSeats,
    "permissiondenied": NotAllowed,
    "wrongparameters|^phone": BadInput,
    "authorizationfailed|invalidclient": AuthorizationFailed,
    "subscription.*expired": SubscriptionExpired,
}


def meaning_of(text: str) -> type[ISpringError] | None:
    """Return the error class for one of iSpring's fault texts, or None if we do not know the text.

    The texts vary in case and spacing, so only their letters are compared.
    """
    letters = re.sub("[^a-z]", "", text.lower())
    return next((error for pattern, error in _MEANINGS.items() if re.search(pattern, letters)), None)
