"""Step 3: the channel and the people of a new bot.toml. Scripts rely on the order of these questions."""

import json
import re
from collections.abc import Callable, Sequence
from functools import partial
from importlib.resources import files
from string import Template

from bot.commands.doctor.names import Seen
from bot.commands.init import typed
from bot.commands.init.checks import Checks
from bot.commands.init.dialogue import Dialogue, Outcome, Question, Verdict
from bot.commands.init.files import TextFile
from bot.commands.init.toml_text import literal, remark, tall_list
from bot.domain.policy import Power
from bot.text.normalise import listed

_CHANNEL = "Channel for requests (its #name or id)"
PEOPLE = {
    "approvers": "Approvers (e-mails, @groups or ids, with commas between)",
    "requesters": 'Team leads, who may ask (e-mails, @groups or ids, or "everyone")',
}
_INSTEAD = f'In place of that one (or "{typed.NOBODY}")'
_FURTHER = [power for power in Power if power is not Power.CREATE]
_POWERS = f'What else may they do? ({", ".join(_FURTHER)} or "all"; Enter for nothing else)'


def write_policy(file: TextFile, dialogue: Dialogue, checks: Checks) -> None:
    file.check_writable()
    print("\n3. Who and where. First type /invite @ispring in the Slack channel that you choose.")
    channel = ask_channel(dialogue, checks)
    people: dict[str, list[Seen]] = {table: [] for table in PEOPLE}
    for table in PEOPLE:
        if dialogue.is_terminal:  # So that an interruption loses nothing.
            file.save(_filled_in(channel, (), **people))
        people[table] = ask_people(dialogue, checks, table)
    file.save(_filled_in(channel, (), **people))
    print(f"They may create accounts. `may` in {file.path} can also let them {listed(_FURTHER)}.")
    # Ask only at a terminal. Scripts do not expect this question, and waiting on their pipe might never end.
    if dialogue.is_terminal and (further := dialogue.offer(Question(_POWERS, _powers))):
        file.save(_filled_in(channel, further, **people))
    print(f"Wrote {file.path}.")


def _powers(answer: str) -> Outcome[list[Power]]:
    words = set(re.findall(r"\w+", answer.lower().replace("enroll", "enrol"))) - {"and"}
    if words and words <= {"n", "no", "none", "nothing"}:
        return Outcome(Verdict.GOOD, "", [])
    if not words or words - {"all", *Power}:
        return Outcome(Verdict.BAD, f'Type any of {listed(_FURTHER)}, or "all". Or press Enter.')
    return Outcome(Verdict.GOOD, "", [power for power in _FURTHER if words & {"all", power}])


def ask_channel(dialogue: Dialogue, checks: Checks, *, ids_only: bool = False) -> Seen:
    def check(answer: str) -> Outcome[Seen]:
        return _usable(checks.channel(answer), ids_only)

    return dialogue.settle(Question(_CHANNEL, check, typed.is_channel))


def ask_people(
    dialogue: Dialogue, checks: Checks, table: str, *, instead: bool = False, ids_only: bool = False
) -> list[Seen]:
    """Ask for a list of people and groups. At a terminal, only a wrong one is asked for again."""

    def check_one(answer: str) -> Outcome[Seen]:
        return _usable(checks.person(answer, may_be_everyone=table == "requesters"), ids_only)

    prompt, check = _INSTEAD if instead else PEOPLE[table], partial(_each, dialogue, check_one)
    if dialogue.is_terminal:
        answers = typed.each_person(dialogue.ask(prompt))
        people = [seen for each in answers for seen in dialogue.settle(Question(_INSTEAD, check), each)]
    else:
        people = dialogue.settle(Question(prompt, check))
    return list({seen.id: seen for seen in people}.values())


def _each(dialogue: Dialogue, check: Callable[[str], Outcome[Seen]], answer: str) -> Outcome[list[Seen]]:
    """Check each person in an answer, show each result, and return one outcome for the list."""
    outcomes = [check(each) for each in typed.each_person(answer)]
    for outcome in outcomes:
        dialogue.say(outcome)
    people = [each.value for each in outcomes if each.value]
    if len(people) < len(outcomes):
        return Outcome(Verdict.BAD, "")
    # Only a terminal gets a second try. From a pipe, it would look just like the answer to the next question.
    is_doubtful = dialogue.is_terminal and any(
        each.verdict is Verdict.BAD or each.is_doubtful for each in outcomes
    )
    return Outcome(Verdict.GOOD, "", people, is_doubtful)


def _usable(outcome: Outcome[Seen], ids_only: bool) -> Outcome[Seen]:
    """With `ids_only`, refuse a name whose id Slack could not give.

    A running bot may be reading this file, and it cannot work with a name in place of an id.
    """
    if ids_only and outcome.value and not typed.is_id(outcome.value.id):
        text = f"Slack could not look up {outcome.value.id} just now. Give it again, or give its id."
        return Outcome(Verdict.UNKNOWN, text)
    return outcome


def _filled_in(
    channel: Seen, further: Sequence[Power], approvers: Sequence[Seen], requesters: Sequence[Seen]
) -> str:
    powers = json.dumps([Power.CREATE, *(further or _FURTHER)])
    return Template(files("bot.commands").joinpath("bot.toml.template").read_text("utf-8")).substitute(
        channel=literal(channel.id) + remark(channel.name),
        approvers=tall_list(approvers),
        approver_ids=json.dumps([each.id for each in approvers]),
        requesters=tall_list(requesters),
        may=f'{"" if further else "# "}may = {powers}   # left out, it is ["create"]',
        powers=powers,
    )
