"""Finding the accounts that a request is for: picked ones, or a pasted list of people."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from bot.domain import wording
from bot.domain.approval.rights import Rights
from bot.domain.errors import Invalid, NeedsConfirmation
from bot.domain.policy import Power
from bot.domain.snapshot import Snapshot
from bot.operations import accounts
from bot.operations.asking import Submission, check_not_sent, rights_to_ask
from bot.services import Services
from bot.store import claims
from bot.text.normalise import counted, fold, quoted, tidy

MOST_PEOPLE = 200
# An e-mail address without the quotes or brackets around it. It may hold an apostrophe, as in o'neil@a.com.
_ADDRESS = re.compile(r"""[^\s<>"'“”(),;:]+(?:'[^\s<>"“”(),;:]+)?@[\w.-]*\w""")
_BULLET = re.compile(r"^[•*-] ")
# For how many of the people who are left out the warning says why.
_MOST_EXPLAINED = 10


@dataclass(frozen=True, slots=True)
class Selection:
    """Whom a modal is about: the accounts that were picked, or else a pasted list of people."""

    account_ids: Sequence[str] = ()
    pasted: str = ""
    # The keys of the warnings that the lead has seen, as `NeedsConfirmation` gave them.
    warned: Collection[str] = ()


async def selected(
    services: Services, submission: Submission, power: Power, whom: Selection
) -> tuple[list[Snapshot], Rights]:
    """Return the selected accounts as they are now, and the rights. The requester has the power over each."""
    await check_not_sent(services, submission)
    submission.check_reason()
    requester = submission.requester
    if whom.account_ids:
        return await accounts.all_to_act_on(services, requester, power, whom.account_ids)
    rights = await rights_to_ask(services, requester, power)
    claimed = await services.db.read(claims.accounts)

    def objection(account: Snapshot) -> str:
        if why := accounts.objection(account, requester, power, rights):
            return why
        is_claimed = accounts.bare_change(account, power).claim in claimed
        return wording.already_requested("account") if is_claimed else ""

    found = await _accounts_in(services, whom.pasted, objection, power.capitalize(), whom.warned)
    return found, await services.rights(requester)


def keys_in(text: str) -> tuple[list[str], list[str]]:
    """Return the e-mails and logins in a pasted list, and the other text on lines that have an address.

    That other text is most likely a person's name, so it is not taken for a login.
    """
    keys, beside = dict[str, str](), list[str]()
    for line in text.splitlines():
        addresses = _ADDRESS.findall(tidy(line))
        pieces = (tidy(piece) for piece in re.split("[,;\t]", _ADDRESS.sub(",", line)))
        cleaned = (_BULLET.sub("", piece).strip(" `'\"“”<>")[:255] for piece in pieces)
        others = list(filter(None, cleaned))
        if addresses:
            beside += others
        for key in addresses or others:
            keys.setdefault(fold(key), key[:255])
    return list(keys.values()), beside


def as_lines(words: str) -> str:
    """Return the words after a slash command with each person on a line, ready for `keys_in`.

    Here a space separates two people too, unless it stands in quotes or in a name before <an address>.
    """
    # One person is any run of these: `Kate Lee <kate@example.com>`, `"kate lee"`, or a word.
    return "\n".join(re.findall(r"""(?:[^<>@,;\n]*<[^<>]*>|["“][^"”]*["”]|[^\s,;]+)""", words))


async def _accounts_in(
    services: Services, text: str, objection: Callable[[Snapshot], str], verb: str, warned: Collection[str]
) -> list[Snapshot]:
    """Return the accounts in a pasted list against which `objection` gives no reason.

    If any are left out, it raises NeedsConfirmation to say who and why, unless the lead has seen that very
    warning. `verb` is the text of the modal's button.
    """
    keys, beside = keys_in(text)
    if not 0 < len(keys) <= MOST_PEOPLE:
        raise Invalid({"people": f"Pick a person, or list up to {MOST_PEOPLE} e-mails or logins."})
    by_key = _by_key(await accounts.look_up(services, [*keys, *beside[:MOST_PEOPLE]]))
    good, bad = {}, {}
    for key in keys:
        if len(fitting := by_key[fold(key)]) != 1:
            bad[key] = accounts.why_not_one(key, len(fitting), services.config.command)
        elif why := objection(fitting[0]):
            bad[key] = f"{quoted(key)}: {why}"
        else:
            good[fitting[0].id] = fitting[0]
    # Warn if what was taken for a name is in fact the login of an account that is not on the list.
    listed = {each.id for key in keys for each in by_key[fold(key)]}
    for name in (name for name in beside if any(each.id not in listed for each in by_key[fold(name)])):
        bad[name] = f"{quoted(name)} was taken for a name. If you mean that login, give it a line of its own."
    explained = list(bad.values())[:_MOST_EXPLAINED]
    if len(bad) > _MOST_EXPLAINED:
        explained.append("…")
    if not good:
        raise Invalid({"people": " ".join(explained)})
    # The key is a hash of who is left out and who is not, so that editing the list brings a new warning.
    warning_key = hashlib.sha256(repr((sorted(bad), sorted(good))).encode()).hexdigest()[:12]
    if bad and warning_key not in warned:
        rest = f"Mend the list, or press {verb} again for the other {counted(len(good), 'account')}."
        raise NeedsConfirmation(
            {warning_key: "\n".join([f"{len(bad)} would be left out:", *explained, rest])}
        )
    return list(good.values())


def _by_key(found: Sequence[Snapshot]) -> dict[str, list[Snapshot]]:
    by_key = defaultdict(list)
    for account in found:
        for key in {fold(account.login), fold(account.email)}:
            by_key[key].append(account)
    return by_key
