"""Reads what people type or paste, before any service is asked. Unusable input raises ValueError."""

import re
from urllib.parse import urlsplit

from rapidfuzz.distance import DamerauLevenshtein

from bot.domain.policy import EVERYONE
from bot.slack.errors import ROTATING
from bot.text.normalise import tidy
from bot.text.urls import checked_url, copied_address, is_loopback, site_of

NOBODY = "nobody"
PREFIXES = {"SLACK_BOT_TOKEN": "xoxb-", "SLACK_APP_TOKEN": "xapp-"}
_QUOTES = "\"'“”‘’`"
_KINDS_OF_TOKEN = {
    "xoxb-": "the bot's token",
    "xapp-": "the app-level token",
    "xoxp-": "a person's token",
    "xoxe.": "a configuration token",
}
_EMAIL = r"[^\s@<>:]+@[^\s@<>|]+\.[^\s@<>|]+"
_ISPRING_DOMAINS = ("ispringlearn.com", "ispringlearn.eu", "ispringlearn.ru", "ispring.com", "ispring.eu")
# The subdomains of iSpring's own sites, which are no customer's account.
_NO_ACCOUNTS = ("", "www", "api-learn", "docs")
_FROM_THE_BROWSER = "Sign in to iSpring Learn, and copy the address of any page from the browser."


def unwrapped(text: str) -> str:
    """Return a pasted secret without its quotes, or the `SLACK_…=` of a line from another .env."""
    return re.sub(r"^(export )?SLACK_\w+ ?= ?", "", tidy(text)).strip(_QUOTES)


def token(setting: str, text: str) -> str:
    text, prefix = unwrapped(text), PREFIXES[setting]
    if text.startswith("xoxe.xoxb-"):
        raise ValueError(ROTATING)
    if not text.startswith(prefix):
        kind = _KINDS_OF_TOKEN.get(text[:5])
        raise ValueError(f"It must start with {prefix}" + (f", and that is {kind}." if kind else "."))
    return text


def is_secret(text: str) -> bool:
    """Return whether this is a Slack token, which must not be printed or written as another answer."""
    return text.startswith(("xox", "xapp-"))


def is_plain_site(text: str) -> bool:
    try:
        return checked_url(text) == site_of(text)
    except ValueError:
        return False


def is_address(text: str) -> bool:
    """Return whether this is a web address, and not a client id or an e-mail."""
    return text.lower().startswith(("http://", "https://")) or ("@" not in text and is_hosted(f"//{text}"))


def is_hosted(url: str) -> bool:
    """Return whether the address is on one of iSpring's own domains."""
    host = url.partition("//")[2].partition("/")[0].lower()
    return host.endswith(tuple(f".{domain}" for domain in _ISPRING_DOMAINS))


def account_address(text: str) -> str:
    try:
        return copied_address(text)
    except ValueError as error:
        raise ValueError(f"It {error}. {_FROM_THE_BROWSER}") from None


def address_doubt(url: str) -> str:
    """Return why this is unlikely to be an account's address, or "". Ask before a password goes there."""
    host = urlsplit(url).hostname or ""
    account, _, domain = host.partition(".")
    if is_loopback(url):
        return ""
    if not domain:
        return f"That is only part of an address like {account}.ispringlearn.com. {_FROM_THE_BROWSER}"
    is_public = host in _ISPRING_DOMAINS or (domain in _ISPRING_DOMAINS and account in _NO_ACCOUNTS)
    if is_public or f".{host}".endswith((".slack.com", ".ispringsolutions.com", ".ispringhelpdocs.com")):
        return f"{host} is not your account's own address. {_FROM_THE_BROWSER}"
    nearest = min(_ISPRING_DOMAINS, key=lambda known: DamerauLevenshtein.distance(domain, known))
    if DamerauLevenshtein.distance(domain, nearest) in (1, 2):
        return f"Did you mean {account}.{nearest}?"
    return ""


def channel(text: str) -> str:
    """Return the channel's id or #name."""
    text = tidy(text).strip(_QUOTES)
    # C012ABC, <#C012ABC|name>, or a link such as https://acme.slack.com/archives/C012ABC.
    if found := re.fullmatch(r"(?:<#|\S*slack\.com/\S*?/)?([CG][A-Z0-9]+)(?:[|>/?].*)?", text):
        return found[1]
    if not re.fullmatch(r"#? ?[\w.-]{1,80}", text) or is_secret(text):
        raise ValueError("That is not a channel. Give its #name, its link, or its id like C012ABC.")
    return f"#{text.lstrip('# ').lower()}"


def is_channel(text: str) -> bool:
    """Return whether this is clearly a channel: a #name, an id or a link. A bare word could be anything."""
    return bool(re.match(r"<?#|[CG][A-Z0-9]+$|\S*slack\.com/", tidy(text).strip(_QUOTES)))


def each_person(text: str) -> list[str]:
    """Split a list of people into one string for each.

    Mail programs copy people as `Smith, Kate <kate@example.com>; …`, and Slack as `<@U012ABC|kate>`.
    """
    text = re.sub(r"<(?:@|!subteam\^)(\w+)[^>]*>", r" \1 ", tidy(text))
    people: list[str] = []
    for entry in text.split(";"):
        *named, rest = re.split(rf"<(?:mailto:)?({_EMAIL})(?:\|[^>]*)?>", entry)
        people += filter(_is_person, _words(" ".join(named)))
        for words in map(_words, rest.split(",")):
            people += words if any(map(_is_person, words)) else [" ".join(words)]
    return [each for each in people if each and each.lower() != NOBODY]


def person(text: str) -> str:
    """Return an id, an e-mail, an @group or "everyone"."""
    text = tidy(text).removeprefix("mailto:").rstrip(".")
    if text.lower().lstrip("@") == EVERYONE:
        return EVERYONE
    # U012ABC, or a link such as https://acme.slack.com/team/U012ABC. A user group's id starts with S.
    if found := re.fullmatch(r"(?:\S*slack\.com/\S*/)?([UWS][A-Z0-9]+)(?:[/?]\S*)?", text):
        return found[1]
    if not re.fullmatch(rf"{_EMAIL}|@[\w.-]+", text):
        raise ValueError("is not an e-mail, an @group or a user id like U012ABC")
    return text


def is_id(name: str) -> bool:
    return not re.search("[#@]", name)


def _is_person(word: str) -> bool:
    try:
        return bool(person(word))
    except ValueError:
        return False


def _words(text: str) -> list[str]:
    words = (each.strip(f"{_QUOTES}[]") for each in text.replace(",", " ").split())
    return [word for word in words if word.lower() not in ("", "and", "&")]
