"""What to tell a person in Slack when iSpring cannot be read."""

from bot.ispring import AccountProblem, ISpringError, NoEndpoint, NotAllowed, Rejected
from bot.text.normalise import shorten

# What people call each list that the bot reads, by its path in iSpring's API.
LISTS = {
    "/role": "roles",
    "/departments": "departments",
    "/groups": "groups",
    "/user/profile/fields": "profile fields",
    "/users/v2": "users",
}
_DOCTOR = "Ask whoever runs the bot to run ispring-bot doctor, which says what to mend."


def lasting_trouble(error: ISpringError) -> str | None:
    """Return what is wrong and who can mend it, or None if trying again may help."""
    match error:
        case AccountProblem():
            what = "iSpring refuses the bot itself."
            advice = "Ask whoever runs the bot to check its iSpring credentials and subscription."
        case NotAllowed():
            what = f"iSpring does not let the bot read the list of {LISTS.get(error.call, 'users')}."
            advice = (
                "Ask whoever runs the bot to give it the rights of an iSpring Account Administrator, "
                "and to run ispring-bot doctor."
            )
        case NoEndpoint():
            what, advice = "iSpring's API is not at the address that the bot uses.", _DOCTOR
        case Rejected():
            what, advice = "iSpring refuses what the bot asks it.", _DOCTOR
        case _ if error.status == 200:
            what, advice = "The bot cannot read iSpring's answers.", _DOCTOR
        case _:
            return None
    return f"{what} {advice} {_cause(error)}"


def long_outage(error: ISpringError, lasted: str) -> str:
    return f"The bot has not reached iSpring for {lasted}. {_DOCTOR} {_cause(error)}"


def _cause(error: ISpringError) -> str:
    return f"(The cause: {shorten(str(error), 250)})"
