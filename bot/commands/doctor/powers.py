"""Which kinds of request `may` turns on, and whether iSpring lets them work."""

import json
from collections.abc import Sequence

from bot.commands.doctor.report import Report
from bot.config.model import Config
from bot.config.settings import ISpringSettings
from bot.domain.policy import Policy, Power
from bot.text.normalise import listed

_NO_OWN_ACCOUNT = (
    "An API key names no account, so the bot protects only the Account Owner from being changed. If you "
    "keep an account for the bot, also set ISPRING_EMAIL and ISPRING_PASSWORD to it. The key is still used."
)


def check_powers(
    settings: ISpringSettings, config: Config, report: Report, *, finds_users: bool | None
) -> None:
    """Report which kinds of request are on.

    `finds_users` says whether users can be looked up in iSpring, and is None if that is not known.
    """
    policy = config.policy
    given = [power for power in Power if any(entry.gives(power) for entry in policy.entries)]
    needing_rest = [power for power in given if power is not Power.CREATE]
    for power in given:
        if finds_users or power is Power.CREATE:
            _report_entries(power, policy, report)
    if needing_rest and not finds_users:
        report.warn(_obstacle(needing_rest, config, finds_users=finds_users))
    if unused := [power for power in Power if power not in given]:
        also = "" if finds_users else " All but “create” also need iSpring's REST API to look users up."
        report.ok(
            f"{_are(unused)} off, since no entry has that in `may`. To turn everything on, put "
            f"may = {json.dumps(list(Power))} under [[requesters]] and [[approvers]].{also}"
        )
    if finds_users and not settings.ispring_email and {Power.CHANGE, Power.DEACTIVATE} & {*given}:
        report.warn(_NO_OWN_ACCOUNT)


def _report_entries(power: Power, policy: Policy, report: Report) -> None:
    asking, approving = (
        sum(entry.gives(power) for entry in table) for table in (policy.requesters, policy.approvers)
    )
    report.ok(
        f"{_are([power])} on for {asking} of {len(policy.requesters)} [[requesters]] "
        f"and {approving} of {len(policy.approvers)} [[approvers]] entries."
    )


def _obstacle(powers: Sequence[Power], config: Config, *, finds_users: bool | None) -> str:
    if not config.ispring.rest:
        return f"{_are(powers)} off in spite of `may`, because ispring.rest = false."
    if finds_users is None:
        return f"{_are(powers)} in `may`, but whether iSpring lets users be looked up could not be checked."
    return f"{_are(powers)} off in spite of `may`, until iSpring's users can be looked up."


def _are(powers: Sequence[Power]) -> str:
    return f"{listed(f'“{power}”' for power in powers)} {'is' if len(powers) == 1 else 'are'}"
