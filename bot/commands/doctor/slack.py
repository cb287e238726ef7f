"""Slack's tokens, the channel, the people whom bot.toml names, and the bot's views."""

from bot.commands.doctor.lifecycle import check_leavers_in_slack
from bot.commands.doctor.names import Names
from bot.commands.doctor.network import check_socket_host
from bot.commands.doctor.people import check_people, check_quorums
from bot.commands.doctor.report import Report
from bot.commands.doctor.views import check_views
from bot.config.model import Config
from bot.config.settings import Settings
from bot.domain.approval.rights import Rights
from bot.domain.directory import Directory
from bot.services import Freshness
from bot.slack.api import SlackApi, slack_api
from bot.slack.errors import ORGANISATION_WIDE, SlackError, SlackForbids
from bot.slack.tokens import refusal


async def check_slack(
    settings: Settings, config: Config | None, directory: Directory | None, report: Report
) -> None:
    """Run the checks of Slack. With no `config`, only the tokens are checked."""
    async with slack_api(settings, config or Config.blank()) as api:
        names = Names(api)
        try:
            is_usable = await _check_bot_token(names, report)
            await _check_transport(api, settings, report)
            if is_usable and config:
                await _check_channel(names, config.channel, report)
                await _check_policy(names, config, directory or Directory(), report)
                await check_leavers_in_slack(api, config, report)
        except SlackForbids as error:
            report.fail(refusal("SLACK_BOT_TOKEN", error))
        except SlackError as error:
            report.fail(
                f"Slack cannot be reached ({error}), so the rest is unchecked. "
                "Try again in a minute. If it lasts, check the network, and SLACK_API_URL if you have set it."
            )


async def _check_bot_token(names: Names, report: Report) -> bool:
    try:
        identity = await names.workspace.identity()
    except SlackForbids as error:
        report.fail(refusal("SLACK_BOT_TOKEN", error))
        return False
    if identity.get("is_enterprise_install"):
        report.fail(ORGANISATION_WIDE)
        return False
    report.ok(f"Slack accepts SLACK_BOT_TOKEN, for {identity.get('team')}.")
    if names.api.granted_scopes is None:
        report.warn("Slack did not say which scopes the token has.")
    elif advice := names.workspace.scope_advice:
        report.fail(advice)
    else:
        report.ok("The token has every scope that the bot needs.")
    return True


async def _check_transport(api: SlackApi, settings: Settings, report: Report) -> None:
    if not settings.slack_app_token:
        report.warn(
            "Only a request from Slack can check SLACK_SIGNING_SECRET. If it is wrong, the log says so."
        )
        return
    try:
        opened = await api.call("apps.connections.open", token=settings.slack_app_token.get_secret_value())
    except SlackForbids as error:
        report.fail(refusal("SLACK_APP_TOKEN", error))
    else:
        report.ok("Slack accepts SLACK_APP_TOKEN, for Socket Mode.")
        await check_socket_host(settings.network, opened["url"], report)


async def _check_channel(names: Names, channel: str, report: Report) -> None:
    try:
        seen = await names.channel(channel)
    except SlackForbids as error:
        if not names.lacks_known_scope(error):
            raise
        report.warn(f"The channel {channel} could not be checked without the scope {error.detail}.")
        return
    if seen.problem:
        report.fail(f"bot.toml: {seen.problem}")
    else:
        report.ok(f"The bot can post in the default channel, {seen}.")


async def _check_policy(names: Names, config: Config, directory: Directory, report: Report) -> None:
    rights = Rights(config.policy, directory, {}, {})
    if await check_people(names, config.policy, report):
        rights = await names.workspace.rights(config.policy, directory, (), Freshness.USUAL)
        check_quorums(rights, report)
    await check_views(names.api, config, rights, report)
