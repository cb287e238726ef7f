"""How a trial ends: the lines for bot.toml, and a report that can be shown to anyone."""

import json
import platform
from importlib.metadata import version
from urllib.parse import urlsplit

from bot.commands.trial.plan import LIST_FIELD, TWO_ROLES, Plan, kind_of
from bot.commands.trial.record import Findings, Record
from bot.commands.trial.search import settings_of, spelt
from bot.config.model import Config
from bot.config.settings import ISpringSettings
from bot.ispring.options import default_api_url
from bot.text.normalise import listed


def summary(record: Record, settings: ISpringSettings, config: Config, *, noted: int) -> str:
    lines = [""]
    if record.findings and record.plan:
        lines += _settings(record.findings, _unsettled(record, record.findings, record.plan), config)
        lines += [*_changes(record, config), *_enrolling(record), ""]
    elif not record.stops:
        lines += [
            "No spelling creates a user. iSpring's words above may say why; so may `ispring-bot doctor`.",
            "",
        ]
    return "\n".join(
        [
            *lines,
            "----- For a bug report. From here on there are no secrets, addresses or names. -----",
            f"ispring-bot {version('ispring-bot')}, Python {platform.python_version()}, {platform.system()}",
            *_circumstances(record, settings),
            *record.lines,
            f"Users: {record.made} made, {record.deleted} deleted, {noted} left for the next run.",
            f"Result: {_result(record)}",
        ]
    )


def _settings(findings: Findings, unsettled: dict[str, str], config: Config) -> list[str]:
    dialect = findings.dialect
    values = {key: getattr(dialect, key) for key in settings_of(dialect) if key not in unsettled}
    changed = [key for key, value in values.items() if value != getattr(config.ispring, key)]
    works = f"work, but not for {listed(findings.failures)}" if findings.failures else "work"
    advice = (
        f"In bot.toml, set {listed(changed)} as here, and restart the bot."
        if changed
        else "bot.toml needs no change."
    )
    return [
        f"These settings {works}. {advice}",
        "",
        "[ispring]",
        *(f"{key} = {json.dumps(value)}" for key, value in values.items()),
        "",
        *(f"Not settled: {key}, because {why}.\n" for key, why in unsettled.items()),
    ]


def _changes(record: Record, config: Config) -> list[str]:
    all_three = "Changing, deactivating and reactivating"
    if not config.ispring.rest:
        return [f"{all_three} are off: they need REST, and bot.toml has rest = false."]
    if not record.can_read_users:
        return [f"{all_three} cannot work until REST can look users up. Run `ispring-bot doctor`."]
    if not (changes := record.changes):
        return [f"{all_three} are not settled, because the trial stopped."]
    lines = [f"{all_three} work{' as far as they were tried' if changes.untried else ''}."]
    if changes.failures:
        lines = [
            f"Of the changes to a user, these failed: {listed(changes.failures)}. The lines above say how."
        ]
    lines += changes.behaviours
    if changes.behaviours and not changes.failures:
        lines.append("The bot is safe either way: it sends the whole account each time, and reads it back.")
    return [*lines, *(f"Not tried: {each}." for each in changes.untried)]


def _enrolling(record: Record) -> list[str]:
    if not (found := record.enrolling):
        if record.can_read_users:
            return ["Enrolling is not settled, because the trial stopped."]
        return ["Not tried: enrolling, because it needs REST to look users up."]
    lines = []
    if found.failures:
        lines = [
            f"Of the calls for courses, these failed: {listed(found.failures)}. The lines above say how."
        ]
    elif found.behaviours:
        lines = [f"Enrolling works{' as far as it was tried' if found.untried else ''}."]
    return [*lines, *found.behaviours, *(f"Not tried: {each}." for each in found.untried)]


def _unsettled(record: Record, findings: Findings, plan: Plan) -> dict[str, str]:
    """Return the settings that the trial could not settle, each with the reason."""
    reasons = {}
    if not plan.role:
        reasons["roles_item"] = "there is no administrative role that is safe to try"
    elif not record.can_read_users:
        reasons["roles_item"] = "a dropped role shows only when the user is read back"
    elif TWO_ROLES in findings.failures:
        reasons["roles_item"] = "no spelling gave a user two roles"
    if not plan.tells_list_values:
        reasons["list_values"] = "no list field has keys that differ from its texts"
    elif LIST_FIELD in findings.failures:
        reasons["list_values"] = "neither spelling filled a list field"
    return {key: why for key, why in reasons.items() if key in settings_of(findings.dialect)}


def _circumstances(record: Record, settings: ISpringSettings) -> list[str]:
    # Report the shared REST host, which shows the region and does not name the customer.
    api = default_api_url(settings.ispring_account_url)
    region = "a domain of its own" if api.startswith(settings.ispring_account_url) else urlsplit(api).hostname
    own = [name.upper() for name in ("ispring_api_url", "ispring_soap_url") if getattr(settings, name)]
    lines = [
        f"Account: {region}; {'API key' if settings.ispring_client_id else 'password'}; "
        f"{listed(own) or 'no other address'} set"
    ]
    if plan := record.plan:
        kinds = sorted({kind_of(role) for role in plan.directory.roles})
        lines += [
            f"Directory: from {'REST' if record.can_read_directory else 'bot.toml'}",
            f"Kinds of role: {', '.join(kinds)}",
            f"Role tried: {kind_of(plan.role) if plan.role else 'none'}",
        ]
    return lines


def _result(record: Record) -> str:
    if not (findings := record.findings):
        return "stopped before anything was settled." if record.stops else "no spelling works."
    but = f", but not for {listed(findings.failures)}" if findings.failures else ""
    failures = record.failed_changes
    failed = f" Changes that failed: {listed(failures)}." if failures else ""
    unread = "" if record.can_read_users else " No user could be read back."
    return f"[{spelt(findings.dialect)}] works{but}.{unread}{failed}"
