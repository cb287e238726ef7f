"""A Slack user, and how to tell that an iSpring account is their own."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from bot.text.normalise import fold

# Only this many last digits are compared: enough to tell phones apart, and the same with or without a country
# code or a leading zero.
_PHONE_DIGITS = 7
# A phone number with any punctuation, such as "+1 (415) 555-0123".
_NUMBER = re.compile(r"[+(\d][\d\s()./\u2010-\u2015\u2212-]{6,}")
# The same, perhaps with a label before it and an extension after it: "tel: 415 555 0123 x12".
_PHONE = re.compile(rf"(?:\w+: ?)?({_NUMBER.pattern})(?:[a-z#,;].*)?")
# An address's mailbox and domain, also inside "Name <address>" or a link, as mail programs copy it.
_ADDRESS = re.compile(r'([^\s<(:,;"]+)@([\w-]+(?:\.[\w-]+)*)')


@dataclass(frozen=True, slots=True)
class Member:
    """A Slack user. Only full members have rights: not guests, outsiders, bots or those who have left."""

    id: str
    name: str = ""
    is_full: bool = False
    profile: Mapping[str, str] = field(default_factory=dict)
    # Slack has deactivated them, and until then they were a full member.
    has_left: bool = False

    @property
    def signs(self) -> frozenset[str]:
        """The values that identify them: e-mail, the part of it before the @, phone numbers and name.

        Each is in the spelling of `_plain`.
        """
        email, phone, first, last = (
            self.profile.get(key, "") for key in ("email", "phone", "first_name", "last_name")
        )
        names = (self.name, f"{first} {last}", f"{last} {first}")
        # Slack's phone field is free text, and may hold several numbers.
        phones = (number for part in (phone, *phone.split("/")) for number in _NUMBER.findall(fold(part)))
        mailbox = re.sub(r"[+@].*", "", email)
        return frozenset(map(_plain, (email, mailbox, *phones, *names))) - {""}

    def fields_in(self, identity: Mapping[str, str]) -> frozenset[str]:
        """Return the names of an account's fields that show it to be this member's."""
        return frozenset(name for name, sign in signs_in(identity).items() if sign in self.signs)


# The requester of what the bot does unasked, and its name in the audit trail.
THE_BOT = Member("", "ispring-bot")


def signs_in(identity: Mapping[str, str]) -> dict[str, str]:
    """Return an account's values that could identify a member, by field, in the spelling of `_plain`."""
    # Skip a first or last name alone, which too many people share, unless an address was typed there. The
    # full name is among the values too.
    halves = ("first_name", "last_name")
    return {
        name: _plain(value)
        for name, value in identity.items()
        if value and (name not in halves or "@" in value)
    }


# Cached, because a login is usually the e-mail too, and each row is checked several times running.
@lru_cache(maxsize=64)
def _plain(value: str) -> str:
    """Return one spelling for all the ways to write the same address, phone number or name."""
    value = fold(value)
    if address := _ADDRESS.search(value):
        return f"{address[1].partition('+')[0]}@{address[2]}"
    if phone := _PHONE.fullmatch(value):
        # `int` turns the digits of other scripts, such as Arabic, into 0 to 9.
        return "".join(str(int(digit)) for digit in re.findall(r"\d", phone[1]))[-_PHONE_DIGITS:]
    return re.sub(r"[\s._-]+", " ", value)
