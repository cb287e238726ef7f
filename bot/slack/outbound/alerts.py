"""The job that sends an alert: what keeps the bot from working, or accounts that someone should look at."""

from collections import defaultdict
from contextlib import suppress
from functools import partial

from bot.domain.approval.rights import Rights
from bot.domain.errors import Unknown
from bot.domain.requests.request import GRACE_SECONDS
from bot.domain.snapshot import Snapshot
from bot.ispring import ISpringError
from bot.roster.writing import csv_file
from bot.services import Services
from bot.slack.api import SlackApi, patiently
from bot.slack.errors import SlackGone
from bot.slack.outbound import direct
from bot.slack.views.blocks import Message
from bot.slack.views.messages import account_lists
from bot.slack.views.messages import alerts as views
from bot.slack.workspace import Workspace
from bot.store import alerts, history
from bot.store.alerts import AccountList, Alert, Subject
from bot.store.database import Transaction


class Alerting:
    """The handler of the alert job. Each post is recorded, so that a second run does not repeat it."""

    def __init__(self, services: Services, api: SlackApi, workspace: Workspace) -> None:
        self._services, self._db, self._api, self._workspace = services, services.db, api, workspace

    async def run(self, alert_id: str) -> None:
        """Send the alert and mark it as sent. Send it again if the count that it reports has changed."""
        while True:
            count = await patiently(partial(self._send, alert_id), retry_on=Unknown)
            if await self._db.write_until_stored(_finish, alert_id, count):
                return

    async def _send(self, alert_id: str) -> int | None:
        """Post the alert in the channel, and send it to each approver who would not see it there.

        Return the number of people who were reported to wait for a seat, or None for any other subject.
        """
        services = self._services
        if not (alert := (await self._db.read(alerts.unsent)).get(alert_id)):
            return None
        if alert.account_list:
            await self._send_account_list(alert_id, alert, alert.account_list)
            return None
        to_tell, channel, count = (await services.rights()).contacts, services.config.channel, None
        if alert.subject is Subject.NO_SEATS:
            count = len(await self._db.read(history.lacking_seats, services.clock.now() - GRACE_SECONDS))
            message = views.no_seats(count, to_tell, has_rest=services.config.ispring.rest)
        elif alert.subject is Subject.FEW_SEATS:
            message = views.few_seats(alert.cause, to_tell)
        else:
            message = views.alert(alert.subject, alert.cause, to_tell)
        if await self._workspace.channel_problems.get(channel) is None:
            viewers = await self._workspace.channel_members.get(channel)
            await self._post_once(alert_id, alert, channel, message)
            if channel in alert.posts:
                to_tell -= viewers
        for approver in sorted(to_tell):
            await self._post_once(alert_id, alert, approver, message)
        return count

    async def _send_account_list(self, alert_id: str, alert: Alert, listed: AccountList) -> None:
        """Send each reader their accounts by direct message, and as a file too if there are many."""
        services = self._services
        accounts, rights = await self._still_affected(alert.subject, listed), await services.rights(listed.to)
        for reader, theirs in _by_reader(accounts, listed.to, rights).items():
            may = partial(rights.may_reach, reader)
            message = account_lists.message(alert.subject, listed.words, theirs, services.config.command, may)
            await self._post_once(alert_id, alert, reader, message)
            if len(theirs) > account_lists.MOST_LISTED and (key := f"file for {reader}") not in alert.posts:
                rows = [["Login", "Name"], *([each.login, each.full_name] for each in theirs)]
                with suppress(SlackGone):
                    await direct.send_file(
                        self._api, reader, "The whole list.", "accounts.csv", csv_file(rows)
                    )
                await self._db.write_until_stored(alerts.save_posts, alert_id, alert.posts | {key: []})
                alert.posts[key] = []

    async def _still_affected(self, subject: Subject, listed: AccountList) -> list[Snapshot]:
        """Read the listed accounts from iSpring, and return those to which the alert still applies."""
        try:
            found = await self._services.read_accounts(listed.account_ids)
        except ISpringError as error:
            raise Unknown(f"iSpring: {error}") from None
        accounts = sorted(found.values(), key=lambda account: account.login)
        if subject is Subject.ROLE_ENDS_SOON:
            return [each for each in accounts if each.access.main_role.is_administrative]
        return [each for each in accounts if each.active or subject is Subject.NOBODY_DECIDES]

    async def _post_once(self, alert_id: str, alert: Alert, place: str, message: Message) -> None:
        """Post to a channel or user, unless that is done. A posted "no seats" alert is updated instead."""
        with suppress(SlackGone):
            if place in alert.posts and alert.subject is Subject.NO_SEATS:
                channel, ts = alert.posts[place]
                await self._api.wait_for_turn("chat.update")
                await self._api.call("chat.update", channel=channel, ts=ts, parse="none", **message.content())
            elif place not in alert.posts and message.wanted:
                await self._api.wait_for_turn("chat.postMessage", place)
                if alert_id in await self._db.read(alerts.unsent):
                    reply = await self._api.call("chat.postMessage", channel=place, **message.for_posting())
                    alert.posts[place] = [reply["channel"], reply["ts"]]
                    await self._db.write_until_stored(alerts.save_posts, alert_id, alert.posts)


def _by_reader(accounts: list[Snapshot], wanted: str, rights: Rights) -> dict[str, list[Snapshot]]:
    """Return the accounts, grouped by who should hear of them.

    That is the user `wanted`, unless they have left or lost the account's department. Then it is that
    department's approvers.
    """
    found = defaultdict(list)
    for account in accounts:
        is_theirs = rights.may_reach(wanted, account.department_id)
        for reader in [wanted] if is_theirs else sorted(rights.contacts_for(account.department_id)):
            found[reader].append(account)
    return found


def _finish(tx: Transaction, alert_id: str, count: int | None) -> bool:
    """Mark the alert as sent and return True, unless the number who wait for a seat is no longer `count`."""
    # Mark it before counting. That locks the alert's row, so a job that adds someone to the count either
    # is counted here, or waits and then has the alert sent again.
    alerts.mark_sent(tx, alert_id)
    if count is None or count == len(history.lacking_seats(tx.connection, tx.now - GRACE_SECONDS)):
        return True
    alerts.mark_unsent(tx, alert_id)
    return False
