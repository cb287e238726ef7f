"""Trying one answer on Slack or iSpring, while the other settings may still be missing or wrong."""

import asyncio
import os
from collections.abc import Awaitable, Callable
from dataclasses import replace
from typing import Any, TypeVar

from pydantic import ValidationError

from bot.commands.doctor.names import Names, Seen
from bot.commands.init import lookups, typed
from bot.commands.init.dialogue import Outcome, Verdict
from bot.commands.init.files import EnvFile
from bot.config.model import Config
from bot.config.settings import Settings
from bot.domain.directory import Directory
from bot.domain.errors import SetupError, Unknown
from bot.domain.policy import EVERYONE
from bot.ispring import (
    AuthorizationFailed,
    Client,
    ISpringError,
    NoEndpoint,
    NotAllowed,
    SubscriptionExpired,
)
from bot.services.connect import ispring_client
from bot.slack.api import slack_api
from bot.slack.errors import NO_PAID_PLAN, ORGANISATION_WIDE, SlackError, SlackForbids
from bot.slack.tokens import refusal
from bot.text.normalise import quoted
from bot.text.urls import site_of

T = TypeVar("T")

# Settings are valid only as a whole, so these stand in for those that a check does not use.
# Their addresses are never called. They are on loopback so that the check needs no proxy setting for them.
_NO_SLACK = {"SLACK_BOT_TOKEN": "xoxb-", "SLACK_APP_TOKEN": "xapp-", "SLACK_API_URL": "https://localhost"}
_NO_SIGN_IN = {
    "ISPRING_EMAIL": "nobody@ispring-bot.invalid",
    "ISPRING_PASSWORD": "only-to-check-the-address",
    "ISPRING_CLIENT_ID": None,
    "ISPRING_CLIENT_SECRET": None,
}
_NO_ISPRING = _NO_SIGN_IN | {
    "ISPRING_ACCOUNT_URL": "https://localhost",
    "ISPRING_SOAP_URL": None,
    "ISPRING_API_URL": None,
}
# How many folders of a pasted address are tried, for an iSpring that lives on a company's own site.
_DEEPEST_FOLDER = 3


class Checks:
    """Judges the answers that `init` gets, by trying each on Slack or iSpring."""

    def __init__(self, env: EnvFile, config: Config) -> None:
        self._env, self.config = env, config
        # iSpring's departments, groups and roles, once a sign-in has read them.
        self.directory: Directory | None = None

    def token(self, setting: str, answer: str) -> Outcome[str]:
        try:
            token = typed.token(setting, answer)
        except ValueError as error:
            return Outcome(Verdict.BAD, str(error))
        if not (token.isascii() and token.isprintable()) or " " in token:
            return Outcome(Verdict.BAD, "It holds a space or a stray character. Copy it again.", token)
        try:
            if setting == "SLACK_APP_TOKEN":
                self._on_slack(lambda names: names.api.call("apps.connections.open", token=token), "xoxb-")
                return Outcome(Verdict.GOOD, "Slack accepts it.", token)
            return replace(self._on_slack(_judge_bot_token, token), value=token)
        except SlackForbids as error:
            return Outcome(Verdict.BAD, refusal(setting, error), token)
        except Unknown as error:
            return Outcome(
                Verdict.UNKNOWN, f"Slack could not be asked ({error}). It is kept unchecked.", token
            )

    def why_slack_is_unreachable(self) -> Unknown | None:
        """Return why Slack cannot be asked, or None if it can.

        Finding that out once saves waiting for a time-out on each name.
        """
        try:
            self._on_slack(lambda names: names.workspace.identity(), self._env.get("SLACK_BOT_TOKEN"))
        except Unknown as error:
            return error
        return None

    def channel(self, answer: str) -> Outcome[Seen]:
        try:
            name = typed.channel(answer)
        except ValueError as error:
            return Outcome(Verdict.BAD, str(error))
        by_id = "its id, which is at the foot of the channel's About tab"
        return self._look_up(lookups.find_channel, name, by_id)

    def person(self, answer: str, *, may_be_everyone: bool) -> Outcome[Seen]:
        try:
            name = typed.person(answer)
        except ValueError as error:
            return Outcome(Verdict.BAD, f"{'That' if typed.is_secret(answer) else quoted(answer)} {error}.")
        if name == EVERYONE and may_be_everyone:
            return Outcome(Verdict.GOOD, "Every full member of the workspace.", Seen(name))
        if name == EVERYONE:
            return Outcome(Verdict.BAD, "Not everyone can be an approver. Name people or an @group.")
        by_id = "their id (Profile › ⋮ › Copy member ID)"
        if name.startswith("@"):
            by_id = "its id (open the group › ⋮ › Copy group ID)"
        return self._look_up(lookups.find_person, name, by_id)

    def address(self, answer: str) -> Outcome[str]:
        """Find the account's address in the address of one of its pages.

        The path is dropped, unless iSpring turns out to live in a folder of a company's own site.
        """
        try:
            url = typed.account_address(answer)
        except ValueError as error:
            return Outcome(Verdict.BAD, str(error))
        site = site_of(url)
        if doubt := typed.address_doubt(url):
            return Outcome(Verdict.UNKNOWN, doubt, site, is_doubtful=True)
        folders = [] if typed.is_hosted(url) else url.removeprefix(site).split("/")[1 : _DEEPEST_FOLDER + 1]
        for depth in range(len(folders) + 1):
            address = "/".join([site, *folders[:depth]])
            if not (failure := self._try_address(address)):
                return Outcome(Verdict.GOOD, f"iSpring answers at {address}.", address)
            if not isinstance(failure, NoEndpoint):
                break
        text = f"iSpring did not answer at {site} ({failure}). Check the spelling."
        return Outcome(Verdict.UNKNOWN, text, site, is_doubtful=True)

    def sign_in(self) -> Outcome[None]:
        """Try the iSpring credentials, once only: repeated failures may lock the account."""
        what = "client id and secret" if self._env.get("ISPRING_CLIENT_ID") else "e-mail and password"
        try:
            self._on_ispring(self._sign_in, {})
        except AuthorizationFailed as error:
            where = self._env.get("ISPRING_ACCOUNT_URL")
            return Outcome(Verdict.BAD, f"iSpring refuses the {what} for {where}. It says: {error}.")
        except NotAllowed as error:
            return Outcome(Verdict.BAD, f"iSpring says: {error}. Use the {what} of an Account Administrator.")
        except SubscriptionExpired as error:
            return Outcome(Verdict.UNKNOWN, f"iSpring says: {error}. The {what} are kept unchecked.")
        except (ISpringError, Unknown) as error:
            return Outcome(
                Verdict.UNKNOWN, f"iSpring could not be asked ({error}). The {what} are kept unchecked."
            )
        return Outcome(Verdict.GOOD, f"iSpring accepts the {what}.")

    async def _sign_in(self, client: Client) -> None:
        if self.config.ispring.rest:
            try:
                self.directory = await client.directory()
                return
            except NoEndpoint:
                pass  # SOAP can judge the credentials too, and `doctor` says what to do about REST.
        await client.check_soap()

    def _try_address(self, address: str) -> Exception | None:
        """Return None if iSpring answers at this address, or else the error.

        It signs in with made-up credentials, so that no real secret goes to a wrong address.
        """
        try:
            self._on_ispring(Client.check_soap, _NO_SIGN_IN | {"ISPRING_ACCOUNT_URL": address})
        except (AuthorizationFailed, SubscriptionExpired):
            return None
        except (ISpringError, Unknown) as error:
            return error
        return None

    def _look_up(self, find: Callable[[Names, str], Awaitable[Seen]], name: str, by_id: str) -> Outcome[Seen]:
        try:
            seen = self._on_slack(lambda names: find(names, name), self._env.get("SLACK_BOT_TOKEN"))
        except Unknown as error:
            return _not_looked_up(name, error, by_id)
        if seen.problem:
            return Outcome(Verdict.BAD, seen.problem[0].upper() + seen.problem[1:], seen if seen.id else None)
        return Outcome(Verdict.GOOD, str(seen), seen)

    def _on_slack(self, ask: Callable[[Names], Awaitable[T]], bot_token: str) -> T:
        if not (bot_token.startswith("xoxb-") and bot_token.isascii() and bot_token.isprintable()):
            raise Unknown("SLACK_BOT_TOKEN is not usable yet")
        settings = self._settings(_NO_ISPRING | {"SLACK_BOT_TOKEN": bot_token, "SLACK_APP_TOKEN": "xapp-"})

        async def run() -> T:
            async with slack_api(settings, self.config) as api:
                return await ask(Names(api))

        return asyncio.run(run())

    def _on_ispring(self, ask: Callable[[Client], Awaitable[None]], changes: dict[str, str | None]) -> None:
        settings = self._settings({**_NO_SLACK, **changes})

        async def run() -> None:
            async with ispring_client(settings, self.config) as client:
                await ask(client)

        asyncio.run(run())

    def _settings(self, changes: dict[str, str | None]) -> Settings:
        """Return the settings from .env, the environment and `changes`, in rising order of priority."""
        outside = {name: value for name, value in os.environ.items() if value}
        given = (*self._env.values.items(), *outside.items(), *changes.items())
        values: dict[str, Any] = {name.lower(): value for name, value in given}
        try:
            return Settings(**{name: values[name] for name in Settings.model_fields if name in values})
        except SetupError as error:
            raise Unknown(str(error).rstrip(".")) from None
        except ValidationError:
            raise Unknown("another setting is wrong, as `ispring-bot doctor` shows") from None


async def _judge_bot_token(names: Names) -> Outcome[str]:
    identity = await names.workspace.identity()
    if identity.get("is_enterprise_install"):
        return Outcome(Verdict.BAD, ORGANISATION_WIDE)
    lack = names.workspace.scope_advice or ""
    return Outcome(Verdict.GOOD, f"Slack accepts it, for {identity.get('team')}. {lack}".strip())


def _not_looked_up(name: str, error: Unknown, by_id: str) -> Outcome[Seen]:
    code, scope = (error.code, error.detail) if isinstance(error, SlackError) else ("", "")
    if code in NO_PAID_PLAN:
        return Outcome(Verdict.BAD, f"{name} needs a paid Slack plan. Name its people one by one.")
    why = f"Slack could not be asked ({error})"
    if code == "missing_scope":
        why = f"the Slack app lacks {f'the scope {scope}' if scope else 'a scope'}"
    if typed.is_id(name):
        return Outcome(Verdict.UNKNOWN, f"{name} is kept unchecked: {why}.", Seen(name))
    if code == "missing_scope":
        return Outcome(Verdict.UNKNOWN, f"{name} cannot be looked up: {why}. Give {by_id}.")
    text = f"{name} is not looked up yet: {why}. The next `ispring-bot init` will, or you can give {by_id}."
    return Outcome(Verdict.UNKNOWN, text, Seen(name), is_doubtful=True)
