"""What becomes of the accounts of those whom Slack has deactivated."""

from collections.abc import Mapping, Sequence

from bot.domain.approval.member import Member
from bot.domain.approval.rights import Rights
from bot.domain.changes.base import Cause
from bot.domain.changes.deactivation import Deactivation
from bot.domain.snapshot import Snapshot
from bot.features.leavers import store
from bot.services import Freshness, Services
from bot.store import alerts, queries, records
from bot.store.alerts import AccountList, Subject
from bot.store.database import Transaction
from bot.text.normalise import fold
from bot.worker import bot_requests

# If more leavers than this have an account within an hour, approvers are asked about them in one list.
MOST_AN_HOUR = 10
_HOUR, _DAY = 3600, 24 * 3600
# New leavers are dealt with once nobody else has left for `_QUIET_SECONDS`, or after `_LONGEST_WAIT` seconds
# at most. A mistake in an identity provider deactivates many people at once, and they belong in one list.
_QUIET_SECONDS, _LONGEST_WAIT = 3, 120
# The name of the stored value that holds the id of the latest request about many leavers at once.
_LAST_LIST = "leavers' list"
_LEFT = "This person has been deactivated in Slack."
_MANY_LEFT = (
    f"More than {MOST_AN_HOUR} people were deactivated in Slack within an hour. That may be a mistake."
)


async def compare_with_slack(services: Services) -> None:
    """Once a day, compare the known leavers with Slack's members, to make up for missed events.

    The first comparison deactivates nobody: it only lists earlier leavers' active accounts for approvers.
    """
    db, started = services.db, services.clock.now()
    last = await db.read(records.read_value, store.COMPARED)
    if not services.config.watches_leavers:
        if last:  # Forget them, so that switching this on again begins with a first comparison.
            await db.write(store.forget_all)
        return
    if last and 0 <= started - last.set_at < _DAY:
        return
    departed = await services.members.departed()
    found = {} if last else await _active_accounts(services, {each.id: _email(each) for each in departed})
    for user in await db.read(store.known) - {each.id for each in departed}:
        # Ask Slack about each one again: they may have left while the list was being read.
        if not (member := (await services.rights(user, freshness=Freshness.DECISION)).member(user)).has_left:
            await db.write(store.welcome_back, member, services.config.timing)

    def record(tx: Transaction) -> None:
        is_first = records.swap_value(tx, store.COMPARED, "") is None
        known = store.known(tx.connection)
        new = [each for each in departed if each.id not in known]
        for member in new:
            store.add(tx, member.id, None if is_first else _email(member))
        if is_first and (ids := [found[each.id].id for each in new if each.id in found]):
            alerts.add_account_list(tx, Subject.EARLIER_LEAVERS, AccountList(ids))

    await db.write(record)


async def deal_with_leavers(services: Services) -> None:
    """Make a request to deactivate the active account of each new leaver."""
    if not services.config.watches_leavers or not services.directory.current:
        return
    if not (waiting := await services.db.read(store.waiting)):
        return
    ages = [abs(services.clock.now() - noticed_at) for *_, noticed_at in waiting]
    if min(ages) < _QUIET_SECONDS and max(ages) < _LONGEST_WAIT:
        return
    found = await _active_accounts(services, {user: email for user, email, _ in waiting})
    # Ask Slack again, since an event may be late and the person back. Skip that for a long list, which
    # approvers must confirm in any case.
    checked = list(found) if len(found) <= MOST_AN_HOUR else []
    rights = await services.rights(*checked, freshness=Freshness.DECISION)
    back = {user for user in checked if not rights.member(user).has_left}
    found = {user: account for user, account in found.items() if user not in back}

    def record(tx: Transaction) -> None:
        records.take_turns(tx, "leavers")
        store.forget(tx, back)
        ours = store.mark_dealt_with(tx, [user for user, *_ in waiting], found)
        accounts = list({found[user].id: found[user] for user in sorted(ours & found.keys())}.values())
        since = min(noticed_at for *_, noticed_at in waiting) - _HOUR
        if accounts and store.count_since(tx.connection, since) > MOST_AN_HOUR:
            _ask_about_all(tx, accounts, rights)
            return
        for account in accounts:
            change = _deactivation(account, is_doubtful=services.config.leavers.action == "ask")
            bot_requests.ask(tx, [change], rights, _LEFT)

    await services.db.write(record)


def _ask_about_all(tx: Transaction, accounts: Sequence[Snapshot], rights: Rights) -> None:
    """Ask approvers about all these accounts in one request.

    They are added to the latest such request if it still waits, and was last added to within the hour.
    Otherwise they get a new one, since adding to a request only edits its message, which notifies nobody.
    """
    earlier = records.read_value(tx.connection, _LAST_LIST)
    is_recent = earlier is not None and tx.now - earlier.set_at < _HOUR
    request = queries.request(tx.connection, earlier.value) if earlier and is_recent else None
    joining = request.id if request and request.waiting else None
    changes = [_deactivation(account, is_doubtful=True) for account in accounts]
    if request_id := bot_requests.ask(tx, changes, rights, _MANY_LEFT, as_list=True, joining=joining):
        records.save_value(tx, _LAST_LIST, request_id)


def _deactivation(account: Snapshot, *, is_doubtful: bool) -> Deactivation:
    return Deactivation(before=account.for_storing(), cause=Cause.LEFT, is_doubtful=is_doubtful)


async def _active_accounts(services: Services, emails: Mapping[str, str]) -> dict[str, Snapshot]:
    """Return the active iSpring account that has each Slack user's e-mail, by the user's id."""
    wanted = set(emails.values()) - {""}
    accounts = await services.ispring.read(lambda client: client.find_users(emails=wanted))
    active = await services.snapshots([each for each in accounts if each.active and each.email], within=10)
    by_email = {fold(each.email): each for each in active}
    return {user: by_email[fold(email)] for user, email in emails.items() if fold(email) in by_email}


def _email(member: Member) -> str:
    return member.profile.get("email", "")
