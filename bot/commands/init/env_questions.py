"""Steps 1 and 2: the tokens and keys in .env. Scripts rely on the order of these questions."""

import os
from collections.abc import Callable
from functools import cached_property, partial

from bot.commands.init import typed
from bot.commands.init.checks import Checks
from bot.commands.init.dialogue import Dialogue, Outcome, Question, Verdict
from bot.commands.init.files import EnvFile
from bot.commands.init.network import VARIABLES, unsaved_network_settings
from bot.commands.manifest import creation_link
from bot.slack.tokens import WHERE
from bot.text.normalise import listed, tidy
from bot.text.urls import site_of

# The settings that say where things are. A new .env takes them over from the environment.
_ADDRESSES = ("SLACK_API_URL", "ISPRING_ACCOUNT_URL", "ISPRING_SOAP_URL", "ISPRING_API_URL", "BOT_CONFIG")
# The two ways to sign in to iSpring: the setting that says who, and the one that holds its secret.
_PAIRS = {"ISPRING_CLIENT_ID": "ISPRING_CLIENT_SECRET", "ISPRING_EMAIL": "ISPRING_PASSWORD"}
_PROMPTS = {
    "SLACK_BOT_TOKEN": "Bot User OAuth Token (OAuth & Permissions)",
    "SLACK_APP_TOKEN": "App-level token with connections:write (Basic Information)",
    "SLACK_SIGNING_SECRET": "Signing Secret (Basic Information)",
}
_ADDRESS, _WHO = "Account address, like acme.ispringlearn.com", "Client id or e-mail"
_CREATE_THE_APP = """1. Slack. Create the app with this link, unless you have it already:

{link}

Choose your workspace, press Create, and then Install App › Install to Workspace.
Nothing shows while you paste a token or a password: paste it once, and press Enter."""
_WHERE_THE_KEY_IS = """
The bot needs an Account Administrator's API key, which is a client id and a client secret.
iSpring shows how to make one: https://ispringhelpdocs.com/ispring-learn/api-keys-86770535.html
The e-mail and password with which that administrator signs in will do instead."""


class EnvQuestions:
    """Asks for what .env lacks, and checks what it has.

    A token or key that the environment holds is neither asked for nor copied.
    """

    def __init__(self, env: EnvFile, dialogue: Dialogue, checks: Checks, url: str | None) -> None:
        self._env, self._dialogue, self._checks, self._url = env, dialogue, checks, url
        # A file with only proxy and certificate settings counts as new: people write those before `init`.
        self._is_new = not env.file.exists or bool(env.saved and env.saved.keys() <= set(VARIABLES))

    def run(self) -> None:
        file, before = self._env.file, self._env.file.text
        if self._is_new:
            file.check_writable()
            file.restrict()
            self._env.set({name: os.environ[name] for name in _ADDRESSES if os.environ.get(name)})
        else:
            print(f"{file.path} is there already. Nothing in it is changed without asking.")
        self._copy_network_settings()
        self._slack()
        self._ispring()
        self._env.save()
        if self._is_new or file.text != before:
            restart = "" if self._is_new else " Restart the bot if it is running."
            print(f"Wrote {file.path}.{restart}")

    def _copy_network_settings(self) -> None:
        if not (unsaved := unsaved_network_settings(self._env)):
            return
        news = f"This terminal sets {listed(unsaved)}, which a service would not see."
        if self._is_new:
            print(f"{news} A copy goes into {self._env.file.path}.\n")
            self._env.set(unsaved)
        elif self._dialogue.is_terminal and self._dialogue.agrees(f"{news} Copy into {self._env.file.path}?"):
            self._keep(unsaved)

    def _slack(self) -> None:
        if self._env.get("SLACK_BOT_TOKEN"):
            self._review_token("SLACK_BOT_TOKEN")
        elif self._may_add:
            print(_CREATE_THE_APP.format(link=creation_link(self._url, self._checks.config)))
            self._ask_token("SLACK_BOT_TOKEN")
        if self._env.get("SLACK_APP_TOKEN"):
            self._review_token("SLACK_APP_TOKEN")
        elif not self._env.get("SLACK_SIGNING_SECRET") and self._may_add:
            self._ask_token("SLACK_SIGNING_SECRET" if self._url else "SLACK_APP_TOKEN")

    def _review_token(self, setting: str) -> None:
        outcome = self._checks.token(setting, self._env.get(setting))
        if outcome.verdict is Verdict.BAD and self._agrees_to_mend(outcome.text, setting):
            self._ask_token(setting)

    def _ask_token(self, setting: str) -> None:
        print(f"\nFind it at {WHERE[setting]}.")
        check: Callable[[str], Outcome[str]] = _signing_secret
        if prefix := typed.PREFIXES.get(setting):
            check = partial(self._checks.token, setting)

        def fits(line: str) -> bool:
            return bool(prefix and typed.unwrapped(line).startswith(prefix))

        self._keep({setting: self._dialogue.settle(Question(_PROMPTS[setting], check, fits, is_secret=True))})

    def _ispring(self) -> None:
        if self._env.get("ISPRING_ACCOUNT_URL"):
            self._review_address()
        elif self._may_add:
            print("\n2. iSpring Learn. Sign in there, and copy the address of any page from the browser.")
            self._ask_address()
        if any(map(self._env.get, _PAIRS)):
            self._review_sign_in()
        elif self._may_add:
            self._ask_sign_in()

    def _review_address(self) -> None:
        address = self._env.get("ISPRING_ACCOUNT_URL").rstrip("/")
        if typed.is_plain_site(address):
            return
        outcome = self._checks.address(address)
        if outcome.value == address:
            return
        if outcome.value is None:
            if self._agrees_to_mend(f"ISPRING_ACCOUNT_URL: {outcome.text}", "ISPRING_ACCOUNT_URL"):
                self._ask_address()
        elif outcome.verdict is Verdict.GOOD or typed.is_hosted(site_of(outcome.value)):
            text = f"ISPRING_ACCOUNT_URL should be {outcome.value}, no more and no less."
            if self._agrees_to_mend(text, "ISPRING_ACCOUNT_URL"):
                self._keep({"ISPRING_ACCOUNT_URL": outcome.value})

    def _ask_address(self, answer: str | None = None) -> None:
        question = Question(_ADDRESS, self._checks.address, typed.is_address)
        self._keep({"ISPRING_ACCOUNT_URL": self._dialogue.settle(question, answer)})

    def _review_sign_in(self) -> None:
        outcome = self._checks.sign_in()
        used = [name for pair in _PAIRS.items() if any(map(self._env.get, pair)) for name in pair]
        if missing := [name for name in used if not self._env.get(name)]:
            outcome = Outcome(Verdict.BAD, f"{missing[0]} is missing.")
        if outcome.verdict is Verdict.BAD and self._agrees_to_mend(outcome.text, *used):
            self._ask_sign_in()
        elif outcome.verdict is Verdict.UNKNOWN and "ISPRING_ACCOUNT_URL" in self._env.values:
            # A misspelt address and an outage look the same from here. Only a person can tell.
            self._dialogue.say(outcome)
            question = f"Is {self._env.get('ISPRING_ACCOUNT_URL')} the wrong address?"
            if self._dialogue.is_terminal and self._dialogue.agrees(question, usually=False):
                self._ask_address()

    def _ask_sign_in(self) -> None:
        print(_WHERE_THE_KEY_IS)
        answer: str | None = self._dialogue.ask(_WHO)
        while answer is not None:
            if typed.is_address(answer):
                self._ask_address(answer)
            else:
                self._ask_secret(tidy(answer))
            if not any(map(self._env.get, _PAIRS)):
                answer = self._dialogue.ask(_WHO)
                continue
            self._dialogue.say(outcome := self._checks.sign_in())
            if outcome.verdict is not Verdict.BAD:
                return
            print("      If it is the address that is wrong, paste the right one here instead.")
            answer = self._dialogue.ask_again(_WHO, lambda line: not typed.is_channel(line))

    def _ask_secret(self, who: str) -> None:
        name, prompt = ("ISPRING_EMAIL", "Password") if "@" in who else ("ISPRING_CLIENT_ID", "Client secret")
        # The other pair is emptied, since an old API key would win over a new password.
        values = {each: "" for pair in _PAIRS.items() for each in pair}
        self._keep(values | {name: who, _PAIRS[name]: self._dialogue.ask(prompt, is_secret=True)})

    @cached_property
    def _may_add(self) -> bool:
        """Whether missing settings may be added to .env. The user is asked once, for all of them."""
        if self._is_new:
            return True
        agrees = self._dialogue.agrees(f"{self._env.file.path} lacks some settings. Add them now?")
        if agrees:
            self._env.file.check_writable()
        return agrees

    def _agrees_to_mend(self, problem: str, *settings: str) -> bool:
        self._dialogue.say(Outcome(Verdict.BAD, problem))
        if outside := next((name for name in settings if os.environ.get(name)), None):
            print(f"      {outside} comes from the environment, which wins over .env. Change it there.")
            return False
        if agrees := self._dialogue.agrees("Mend it now?"):
            self._env.file.check_writable()
        return agrees

    def _keep(self, values: dict[str, str]) -> None:
        """Take these values for .env.

        What a person types is saved at once. A script's answers are saved only at the end, so that a script
        that fails leaves no file and can run again from its first line.
        """
        self._env.set(values)
        if self._dialogue.is_terminal:
            self._env.save()


def _signing_secret(answer: str) -> Outcome[str]:
    secret = typed.unwrapped(answer)
    if typed.is_secret(secret):
        return Outcome(Verdict.BAD, "That is a token. The Signing Secret is 32 letters and digits.", secret)
    return Outcome(Verdict.UNKNOWN, "Only Slack's first request to the bot can check it.", secret)
