"""The kinds of value that bot.toml holds, each with what to write instead of a wrong one."""

import re
from typing import Annotated
from zoneinfo import available_timezones

import phonenumbers
from pydantic import AfterValidator, Field

from bot.domain.changes.validation import MAX_EMAIL_INVITATION, MAX_SMS_INVITATION
from bot.text.normalise import nearest, quoted


def shaped(pattern: str, expected: str) -> AfterValidator:
    """Return a validator that refuses text unless it matches the pattern. `expected` says what would."""

    def check(value: str) -> str:
        if not re.fullmatch(pattern, value):
            raise ValueError(f"{quoted(value)} is not {expected}")
        return value

    return AfterValidator(check)


def _known_zone(name: str) -> str:
    if name not in (known := available_timezones()):
        near = nearest(name, sorted(known), 1) or ["Europe/Berlin"]
        raise ValueError(f"{quoted(name)} is not a time zone. Write one like {quoted(near[0])}")
    return name


_WHO = "a user id like U012ABC (Profile › ⋮ › Copy member ID) or a user group id like S012ABC"
Asker = Annotated[str, shaped("[UWS][A-Z0-9]+|everyone", f'"everyone", {_WHO}')]
Approver = Annotated[str, shaped("[UWS][A-Z0-9]+", _WHO)]
Channel = Annotated[str, shaped("[CG][A-Z0-9]+", "a channel id like C012ABC (at the foot of its About tab)")]
Command = Annotated[str, shaped("/[a-z0-9_-]{1,31}", "a slash command like /ispring")]
Region = Annotated[str, shaped("|".join(phonenumbers.SUPPORTED_REGIONS), "a country code like US or DE")]
Names = Annotated[tuple[str, ...], Field(min_length=1)]
Positive = Annotated[float, Field(gt=0, allow_inf_nan=False)]
EmailText = Annotated[str, Field(min_length=1, max_length=MAX_EMAIL_INVITATION)]
SmsText = Annotated[str, Field(min_length=1, max_length=MAX_SMS_INVITATION)]
Zone = Annotated[str, AfterValidator(_known_zone)]
