"""Slack's tokens, the channel, and the people whom bot.toml names."""

from bot.clock import Clock
from bot.commands.doctor.network import check_socket_host
from bot.commands.doctor.report import Report
from bot.config import Config
from bot.domain.account import Access
from bot.domain.directory import Directory
from bot.domain.panel import Quorum, panel_of
from bot.domain.policy import EVERYONE
from bot.domain.rights import Rights
from bot.domain.roles import Role, RoleKind
from bot.domain.text import counted, listed
from bot.services import Freshness
from bot.settings import Settings
from bot.slack.api import SlackApi, slack_api
from bot.slack.errors import SlackError, SlackForbids
from bot.slack.manifest import SCOPES
from bot.slack.workspace import Workspace


async def check_slack(
    settings: Settings, config: Config, directory: Directory | None, report: Report
) -> None:
    async with slack_api(settings, config) as api:
        workspace = Workspace(api, Clock())
        try:
            report.ok(f"Slack accepts SLACK_BOT_TOKEN, for {(await workspace.identity()).get('team')}.")
            _check_scopes(api.granted_scopes, report)
            await _check_transport(api, settings, report)
            if problem := await workspace.channel_problems.get(config.channel):
                report.fail(
                    f"bot.toml: the channel {config.channel} {problem}. Invite the bot, or name another."
                )
            else:
                report.ok("The bot can post in the default channel.")
            rights = await _check_people(workspace, config, directory or Directory(), report)
        except SlackError as error:
            if isinstance(error, SlackForbids):
                report.fail(
                    f"Slack refuses SLACK_BOT_TOKEN ({error.code}). Copy it again from OAuth & Permissions."
                )
            else:
                report.fail(f"Slack cannot be reached ({error}). Check SLACK_API_URL and the network.")
            return
    if not rights.approvers:
        report.fail("bot.toml: nobody can approve. Name a full member of the workspace under [[approvers]].")
    elif directory:
        for role in directory.roles:
            if role.kind is not RoleKind.OWNER and (role.is_administrative or config.approval.learners):
                _check_approvers(role, rights, report)


def _check_scopes(granted: set[str] | None, report: Report) -> None:
    if granted is None:
        report.warn("Slack did not say which scopes the token has.")
    elif missing := sorted(set(SCOPES) - granted):
        report.fail(
            f"SLACK_BOT_TOKEN lacks {listed(missing)}. "
            "Paste the output of `ispring-bot manifest` into the app, and reinstall it."
        )
    else:
        report.ok("The token has every scope that the bot needs.")


async def _check_transport(api: SlackApi, settings: Settings, report: Report) -> None:
    if not settings.slack_app_token:
        report.warn(
            "Only a request from Slack can check SLACK_SIGNING_SECRET. If it is wrong, the log says so."
        )
        return
    try:
        opened = await api.call("apps.connections.open", token=settings.slack_app_token.get_secret_value())
    except SlackError as error:
        report.fail(
            f"Slack refuses SLACK_APP_TOKEN ({error.code}). "
            "Make one with connections:write under Basic Information."
        )
    else:
        report.ok("Slack accepts SLACK_APP_TOKEN, for Socket Mode.")
        await check_socket_host(settings.network, opened["url"], report)


async def _check_people(workspace: Workspace, config: Config, directory: Directory, report: Report) -> Rights:
    policy, failures = config.policy, report.failures
    named = [
        (f"{table}[{number}]", name)
        for table, entries in (("requesters", policy.requesters), ("approvers", policy.approvers))
        for number, entry in enumerate(entries, 1)
        for name in (*entry.who, *entry.backups)
        if name != EVERYONE
    ]
    rights = await workspace.rights(
        policy, directory, {name for _, name in named} - policy.user_groups, Freshness.DECISION
    )
    for where, name in named:
        if name in policy.user_groups:
            if not rights.user_groups.get(name):
                report.fail(f"bot.toml: {where}: the user group {name} is empty or unknown. Check its id.")
        elif not rights.member(name).is_full:
            report.fail(
                f"bot.toml: {where}: {name} is unknown, has left, or is a guest or a bot. Mend the id."
            )
    if not policy.requesters:
        report.warn("bot.toml has no [[requesters]], so only approvers can ask.")
    if report.failures == failures:
        report.ok("Every requester and approver is a full member of the workspace.")
    return rights


def _check_approvers(role: Role, rights: Rights, report: Report) -> None:
    quorums = _quorums(role, rights)
    if not quorums:
        report.warn(f"No [[approvers]] entry covers {role.name}, so nobody can ask for it.")
        return
    tightest = min(quorums, key=lambda quorum: len(quorum.deciders) - quorum.size)
    spare = len(tightest.deciders) - tightest.size
    needs, has = counted(tightest.size, "approval"), counted(len(tightest.deciders), "approver")
    facts = f"{role.name} needs {needs}, and has {has}"
    if spare < 0:
        report.fail(f"bot.toml: {facts}. Add people to its [[approvers]] entry, or lower the quorum.")
    elif spare == 0:
        report.warn(
            f"{facts}, so a request from an approver cannot be approved. Add one more under [[approvers]]."
        )
    else:
        report.ok(f"{facts}.")


def _quorums(role: Role, rights: Rights) -> list[Quorum]:
    """For the role at each place in the tree where the policy can change."""
    departments = rights.directory.departments
    limits = (name for entry in rights.policy.approvers for name in entry.departments or ())
    places = map(departments.find, rights.directory.roots.union(*map(departments.fits, limits)))
    accesses = (Access(place, (role,), (place,) * role.manages_departments) for place in places)
    return [quorum for access in accesses for quorum in panel_of((access,), frozenset(), rights).quorums]
