"""Checks the time zone, courses, leavers and the seat warning: whether each is on, and what it lacks."""

import time
from dataclasses import replace

from bot.commands.doctor.report import Report
from bot.config.model import Config
from bot.domain.directory import Directory
from bot.domain.plan import MORNING
from bot.domain.policy import Power
from bot.ispring import AccountProblem, Client, ISpringError, NotAllowed
from bot.slack.api import SlackApi
from bot.slack.errors import SlackForbids
from bot.text.normalise import counted, listed, quoted

_USER_CHANGE = (
    "Slack does not tell which events an app gets, and leavers need user_change, which an app made from an "
    "earlier manifest lacks. Add it under Event Subscriptions, Subscribe to bot events. Without it only the "
    "daily comparison works, so a leaver is noticed up to a day late."
)


async def with_courses(client: Client, config: Config, directory: Directory, report: Report) -> Directory:
    """Check that courses can be read, and return the directory with them added.

    Nothing is asked of iSpring unless bot.toml has a use for courses.
    """
    presets = [quoted(preset.name) for preset in config.presets if preset.courses]
    if not (_may_anyone_enrol(config) or presets):
        return directory
    say = report.fail if _may_anyone_enrol(config) else report.warn
    what = "courses cannot be listed"
    try:
        directory = replace(directory, all_courses=tuple(await client.courses()))
        what = "enrolments cannot be read"
        if _may_anyone_enrol(config) and (user := await client.first_user()):
            await client.enrollments([user.id])
    except AccountProblem:
        raise
    except ISpringError as error:
        fix = "Use the credentials of an Account Administrator"
        if not isinstance(error, NotAllowed):
            fix = "Try again in a minute. If it lasts, report it as a bug of ispring-bot"
        say(f"iSpring's {what}, so nobody can be enrolled: {error}. {fix}, or take “enrol” out of `may`.")
        return directory
    if not directory.all_courses:
        lost = f" So the courses of {listed(presets)} do not exist." if presets else ""
        say = say if presets else report.warn
        say(f"iSpring shows the bot no course.{lost} Publish one, or use credentials that can see them.")
    elif _may_anyone_enrol(config):
        tracks = sum(each.is_track for each in directory.all_courses)
        courses = counted(len(directory.all_courses) - tracks, "course")
        report.ok(f"Courses are on: iSpring lists {courses} and {counted(tracks, 'learning track')}.")
    return directory


def check_lifecycle(config: Config, report: Report, *, finds_users: bool | None) -> None:
    """Report on the time zone, courses, leavers and the seat warning.

    `finds_users` says whether users can be looked up in iSpring, and is None if that is not known.
    """
    today = config.timing.calendar.day(time.time())
    report.ok(
        f"Days are those of the time zone {config.timezone} (`timezone`), where today is {today}. "
        f"A scheduled start comes at {MORNING:%H:%M}."
    )
    obstacle = _obstacle(config, finds_users=finds_users)
    _check_courses(config, report)
    _check_leavers(config, obstacle, report)
    if not (total := config.seats.total):
        report.ok("The seat warning is off. iSpring does not tell how many there are: set [seats] total.")
    elif obstacle:
        report.warn(f"The seat warning is set for {counted(total, 'seat')}, but {obstacle}.")
    else:
        report.ok(f"The seat warning is on, at 95% of {counted(total, 'seat')}.")


async def check_leavers_in_slack(api: SlackApi, config: Config, report: Report) -> None:
    if not config.watches_leavers:
        return
    try:
        await api.call("users.list", limit=1)
    except SlackForbids as error:
        if error.code != "missing_scope":  # The check of the token reports missing scopes.
            report.fail(
                f"Slack does not let the bot list its members ({error.code}), so leavers are not compared "
                'daily. Ask an admin of the workspace, or under [leavers] set action = "off".'
            )
    else:
        report.ok("Slack lists its members, for the daily comparison of leavers.")
    report.warn(_USER_CHANGE)


def _may_anyone_enrol(config: Config) -> bool:
    return any(entry.gives(Power.ENROL) for entry in config.policy.entries)


def _obstacle(config: Config, *, finds_users: bool | None) -> str:
    """Return the end of a sentence that says why a feature cannot look users up, or "" if it can."""
    if not config.ispring.rest:
        return "cannot work, because ispring.rest = false"
    if finds_users is None:
        return "whether iSpring lets users be looked up could not be checked"
    return "" if finds_users else "cannot work until iSpring's users can be looked up"


def _check_courses(config: Config, report: Report) -> None:
    if _may_anyone_enrol(config):
        return
    report.ok("Courses are off, since no entry has “enrol” in `may`.")
    for preset in config.presets:
        if preset.courses:
            report.warn(f"The preset {quoted(preset.name)} has courses, but nobody has “enrol” in `may`.")


def _check_leavers(config: Config, obstacle: str, report: Report) -> None:
    action = config.leavers.action
    if action == "off":
        report.ok('Leavers are off. To hear when Slack deactivates someone, set [leavers] action = "ask".')
    elif obstacle:
        report.warn(f'Leavers are set to "{action}", but {obstacle}.')
    elif not config.approvers:
        report.warn(f'Leavers are set to "{action}", but nobody can be asked about one. Add [[approvers]].')
    elif action == "ask":
        report.ok("Leavers are on: the approvers are asked about each.")
    else:
        report.ok(
            "Leavers are on: a learner is deactivated at once, and the approvers are asked about others."
        )
