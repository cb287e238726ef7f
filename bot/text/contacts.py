"""E-mail addresses and phone numbers, as people type and paste them."""

import re
from collections.abc import Collection

import email_validator
import phonenumbers
from rapidfuzz.distance import OSA

from bot.text.normalise import fold, quoted, tidy

# Allow addresses that end in .local: companies use them inside their own network, and iSpring takes them.
# The library's list is meant to be edited.
if "local" in email_validator.SPECIAL_USE_DOMAIN_NAMES:
    email_validator.SPECIAL_USE_DOMAIN_NAMES.remove("local")

# A name and an address, as in "Flo Ray <flo@example.com>".
_NAMED = re.compile(r"([^<>]*)<([^<>]+)>")
# An extension at the end of a phone number: after a digit, a word in any language or a sign such as #, and
# then more digits. For example "555 0123 ext. 12", "555 0123 (x12)" or "555 0123#12".
_EXTENSION = re.compile(r"(?i)\d[\s,;()-]*(?:[^\W\d_]{1,12}[.:=]?|[#~*,;]+)[\s#-]*\d{1,9}[#)]?$")
_WITH_ITS_COUNTRY = "Write it with + and the country code, like +14155550123."


class Unusable(Exception):
    """The address or number cannot be used. The text says why, and what to do."""


def name_and_address(text: str) -> tuple[str, str]:
    """Split "Name <address>", as mail programs copy it, or a mailto: link. The name may be empty."""
    text = tidy(text)
    found = _NAMED.fullmatch(text)
    name, address = found.groups() if found else ("", text)
    name = re.sub(r"""^(["'])(.*)\1$""", r"\2", name.strip())  # Drop the quotes around it.
    if "@" in name:  # Mail programs repeat the address where they know no name.
        name = ""
    return name, re.sub(r"(?i)^mailto:", "", address.strip()).replace("’", "'")


def email(text: str) -> str:
    """Return the address as typed, but with its domain in lower case and normal width. Raises Unusable."""
    address = name_and_address(text)[1]
    # "a@b.co <a@b.co>" is one address. With two different ones, check the whole text, so that it is refused.
    if text.count("@") > 1 and fold(text.partition("<")[0].strip(" \"'")) != fold(address):
        address = text
    try:
        checked = email_validator.validate_email(address, check_deliverability=False)
    except email_validator.EmailNotValidError as error:
        raise Unusable(f"{quoted(address)} is not an e-mail address. {error}") from None
    mailbox, _, domain = address.rpartition("@")
    # The library would turn a domain that was typed in its xn-- form into Unicode.
    return f"{mailbox}@{domain.lower() if 'xn--' in domain.lower() else checked.domain}"


def domain_of(address: str) -> str:
    return fold(address).rpartition("@")[2] if "@" in address else ""


def likely_meant(domain: str, known: Collection[str]) -> str | None:
    """Return the known domain of which this one seems to be a typing slip, or None."""
    if not domain or domain in known:
        return None
    slips = 1 if len(domain) < 16 else 2
    # acme.de for acme.dk is no slip: a company may well have its name under two countries.
    candidates = (each for each in known if not _differs_only_in_country(domain, each))
    return min((each for each in candidates if OSA.distance(domain, each) <= slips), default=None)


def _differs_only_in_country(domain: str, known: str) -> bool:
    """Return whether both are the same but for their last two letters, which follow a dot."""
    stem = known[:-2]
    return stem.endswith(".") and domain[:-2] == stem


def phone(text: str, region: str | None) -> str:
    """Return the number in the form +14155550123, or raise Unusable.

    `region` is the country, such as "DE", of a number that is written without its country code.
    """
    text = re.sub(r"(?i)^tel:", "", text)
    if _EXTENSION.search(text):
        raise _extension()
    # The library would read letters as keypad digits.
    if any(char.isalpha() for char in text):
        raise Unusable(f"This is not a phone number. {_WITH_ITS_COUNTRY}")
    try:
        number = phonenumbers.parse(text if region else re.sub(r"^00", "+", text), region)
    except phonenumbers.NumberParseException:
        raise Unusable(f"This phone number has no country code that we know. {_WITH_ITS_COUNTRY}") from None
    if number.extension:
        raise _extension()
    if phonenumbers.is_possible_number_with_reason(number) != phonenumbers.ValidationResult.IS_POSSIBLE:
        raise Unusable(f"This phone number has too few or too many digits. {_WITH_ITS_COUNTRY}")
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)


def _extension() -> Unusable:
    return Unusable("This phone number has an extension, and extensions cannot be stored. Leave it out.")
