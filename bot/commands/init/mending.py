"""A second run: each fault of bot.toml that an answer can mend is shown, and changed only after a yes."""

import tomllib
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from pydantic import ValidationError

from bot.commands.doctor.names import Seen
from bot.commands.init import typed
from bot.commands.init.checks import Checks
from bot.commands.init.dialogue import Dialogue, Outcome, Question, Verdict
from bot.commands.init.files import TextFile
from bot.commands.init.policy_questions import PEOPLE, ask_channel, ask_people
from bot.commands.init.toml_text import Place, literal, remark, replaced, tall_list
from bot.config.errors import syntax_mistake
from bot.config.model import Config
from bot.domain.directory import Catalogue, Directory, NoMatch
from bot.text.normalise import printable


def readable_part(text: str) -> Config:
    """Return the part of bot.toml that the checks need, even if its people or channel are wrong."""
    with suppress(tomllib.TOMLDecodeError, ValidationError):
        content = tomllib.loads(text)
        wanted = {key: content[key] for key in ("command", "ispring", "directory") if key in content}
        return Config.model_validate({"channel": "C0", **wanted})
    return Config.blank()


class Mending:
    """Goes through an existing bot.toml, and offers to correct each fault."""

    def __init__(self, file: TextFile, dialogue: Dialogue, checks: Checks) -> None:
        self._file, self._dialogue, self._checks = file, dialogue, checks

    def run(self) -> None:
        file, before = self._file, self._file.text
        print(f"{file.path} is there already. Nothing in it is changed without asking.")
        if file.is_readable and self._syntax():
            if failure := self._checks.why_slack_is_unreachable():
                text = f"Its channel and people are left unchecked: Slack could not be asked ({failure})."
                self._dialogue.say(Outcome(Verdict.UNKNOWN, text))
            else:
                self._channel()
                for table in PEOPLE:
                    self._people(table)
            listed = self._checks.config.directory
            if directory := self._checks.directory or (listed.read() if listed else None):
                self._ispring_names(directory)
        if file.text != before:
            print(f"Wrote {file.path}.")

    def _syntax(self) -> bool:
        """Offer to correct each syntax error. Return True once the file parses."""
        while mistake := syntax_mistake(Config, self._file.text):
            if mistake.mended is None:
                return False
            offer = f"      {printable(mistake.mended.strip())}\nWrite the line like that?"
            if not self._agrees(f"{mistake}.", offer):
                return False
            lines = self._file.text.split("\n")
            lines[mistake.line - 1] = mistake.mended
            self._file.save("\n".join(lines))
        return True

    def _channel(self) -> None:
        ask = partial(ask_channel, self._dialogue, self._checks, ids_only=True)
        if isinstance(old := self._content.get("channel"), str):
            self._review(("channel",), old, self._checks.channel(old), lambda: [ask()])
        elif old is None and self._agrees("No channel is named above the first [table].", "Add one now?"):
            seen = ask()
            self._file.save(f"channel = {literal(seen.id)}{remark(seen.name)}\n{self._file.text}")

    def _people(self, table: str) -> None:
        ask = partial(ask_people, self._dialogue, self._checks, table, ids_only=True)
        if table not in self._content and table == "approvers":
            if self._agrees("Nobody can approve.", "Name the approvers now?"):
                self._file.save(f"{self._file.text}\n[[approvers]]\nwho = {tall_list(ask())}\n")
            return
        for place, entry in self._entries(table):
            if entry.get("who") == [] and self._agrees(f"{_words(place)} names nobody.", "Name them now?"):
                self._replace((*place, "who"), ask())
            # Go backwards. A name may be removed, or replaced by two, which shifts the index of later ones.
            for at, old in reversed([*_texts(place, entry, "who"), *_texts(place, entry, "backups")]):
                if isinstance(at[-1], int):
                    outcome = self._checks.person(old, may_be_everyone=table == "requesters")
                    self._review(at, old, outcome, partial(ask, instead=True))

    def _review(self, place: Place, old: str, outcome: Outcome[Seen], ask: Callable[[], list[Seen]]) -> None:
        seen, where = outcome.value, _words(place)
        if seen and seen.id != old and typed.is_id(seen.id):
            if not self._agrees(f"{where}: the bot needs an id here. {old} is {seen}.", "Write that id?"):
                return
            self._replace(place, [seen])
        if seen is None or outcome.verdict is Verdict.BAD:
            if self._agrees(f"{where}: {outcome.text}", "Name another now?"):
                self._replace(place, ask())
        elif outcome.verdict is Verdict.UNKNOWN:
            self._dialogue.say(outcome)

    def _ispring_names(self, directory: Directory) -> None:
        """Offer to correct each department, role and group that iSpring does not have.

        Taking a name out is not offered, since that could widen someone's rights.
        """
        catalogues: dict[str, Catalogue[Any]] = {
            **dict.fromkeys(("department", "departments", "managed_departments"), directory.departments),
            "roles": directory.roles,
            "groups": directory.groups,
        }
        for place, entry in (each for table in (*PEOPLE, "presets") for each in self._entries(table)):
            for key, catalogue in catalogues.items():
                for at, old in _texts(place, entry, key):
                    outcome = _in_catalogue(catalogue, old)
                    is_wrong = old and outcome.verdict is Verdict.BAD
                    if is_wrong and self._agrees(f"{_words(at)}: {outcome.text}", "Correct it now?"):
                        question = Question("The right name", partial(_in_catalogue, catalogue))
                        self._replace(at, [Seen(self._dialogue.settle(question))])

    @property
    def _content(self) -> dict[str, Any]:
        return tomllib.loads(self._file.text)

    def _entries(self, table: str) -> Iterator[tuple[Place, dict[str, Any]]]:
        """Yield each [[table]] entry with its place. A value of another shape is left to `doctor`."""
        entries = self._content.get(table)
        for index, entry in enumerate(entries if isinstance(entries, list) else ()):
            if isinstance(entry, dict):
                yield (table, index), entry

    def _agrees(self, problem: str, offer: str) -> bool:
        self._dialogue.say(Outcome(Verdict.BAD, f"{self._file.path}: {problem}"))
        if agrees := self._dialogue.agrees(offer):
            self._file.check_writable()
        return agrees

    def _replace(self, place: Place, new: Sequence[Seen]) -> None:
        self._file.save(replaced(self._file.text, place, new))


def _texts(place: Place, entry: dict[str, Any], key: str) -> list[tuple[Place, str]]:
    """Return each string under this key of the entry, with its place."""
    value = entry.get(key)
    if isinstance(value, list):
        return [((*place, key, index), each) for index, each in enumerate(value) if isinstance(each, str)]
    return [((*place, key), value)] if isinstance(value, str) else []


def _in_catalogue(catalogue: Catalogue[Any], name: str) -> Outcome[str]:
    try:
        return Outcome(Verdict.GOOD, catalogue.find(name).name, name)
    except NoMatch as error:
        return Outcome(Verdict.BAD, str(error))


def _words(place: Place) -> str:
    """Return a place as messages name it, like `approvers[2]`."""
    return f"{place[0]}[{place[1] + 1}]" if place[1:] and isinstance(place[1], int) else str(place[0])
