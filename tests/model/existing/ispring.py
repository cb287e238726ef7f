"""The bot's own calls, played on the sandbox's account with no network, and cut off anywhere."""

from dataclasses import dataclass
from functools import partial
from types import SimpleNamespace

from bot import ispring
from bot.domain.requests.events import Accepted, Looked, ReadBack
from bot.domain.snapshot import Snapshot
from bot.ispring import rest
from bot.ispring.accounts import AccountCalls
from bot.ispring.errors import meaning_of
from bot.ispring.options import Dialect
from bot.sandbox.ispring import changes
from bot.sandbox.ispring.account import Fault
from bot.sandbox.ispring.rest import one_user
from bot.worker import calls, existing
from tests.model.existing.facts import facts_of
from tests.model.existing.staff import any_account
from tests.model.ispring import ACTS_WITHIN, DOWN, HELD, NO_LOOK_UP, OUT_OF_SEATS, WRITES_HELD, ISpring, Seen

_WRITES = {
    "updateUser": changes.update_user,
    "moveUser": changes.move_users,
    "removeFromGroups": changes.remove_from_groups,
    "setPassword": changes.set_password,
    "setStatus": changes.set_status,
    "cancelSchedule": partial(changes.cancel_schedule, "deactivation"),
}
_REFUSALS = (ispring.NotAllowed, ispring.BadInput, ispring.NoEndpoint, ispring.Duplicate)
UNCLEAR = (partial(ispring.NoAnswer, timed_out=True), ispring.NoAnswer, ispring.UnknownFault)


class Crash(Exception):
    pass


@dataclass(frozen=True, slots=True)
class SeenWhole(Seen):
    facts: dict


@dataclass(slots=True)
class Call:
    item: int
    user: object
    write: object
    # The look-up on which it rests.
    look: SeenWhole
    acts_at: float | None = None
    made_a_mark: bool = False
    is_excused: bool = False


class _Client(AccountCalls):
    def __init__(self, take):
        self._dialect, self._take = Dialect(), take

    async def _write(self, name, method, path, content=None, password=None):
        self._take(_WRITES[name], path.split("/")[2], content)


def answer_to(item, look, password, client, directory, note):
    """As `calls.send`, without its log."""
    services = SimpleNamespace(
        directory=SimpleNamespace(known=directory),
        ispring=SimpleNamespace(write=lambda call: call(client)),
    )
    try:
        calls._KINDS[item.change.kind].send(services, [(item.change, look.account)], password).send(None)
    except StopIteration as end:
        return Accepted(*end.value)
    except Crash:
        note("fault", "crash in a call")
        return None
    except ispring.ISpringError as error:
        return calls._answer(error, item.change, midway=False)
    except existing.Midway as failure:
        note("fault", f"midway, {type(failure.error).__name__}")
        return calls._answer(failure.error, item.change, midway=True)


class Accounts(ISpring):
    def __init__(self, random, clock, note):
        super().__init__(random, clock, note)
        self.account, self.on_landing = any_account(random), None
        self._is_full = random.random() < 0.4
        note("reading", self.account.readings.omitted)

    def snapshot(self, id_, directory):
        profile = one_user(self.account, SimpleNamespace(match_info={"id": id_}))["response"]
        return Snapshot.of(rest.account(profile), directory)

    def in_the_way(self, change):
        return None

    def is_active(self, change):
        return "active" in facts_of(self.account.users[change.before.id])

    def look_at(self, change, directory):
        if not isinstance(look := self.look(change), Looked):
            return look
        id_ = change.before.id
        facts = facts_of(self.account.users[id_])
        return SeenWhole(self.snapshot(id_, directory), look.asked_at, look.elapsed, facts)

    def read(self, item, directory):
        if self.condition in (DOWN, HELD, NO_LOOK_UP) or self.fails(0.3):
            self._note("fault", "no read-back")
            return ReadBack(None)
        return ReadBack(self.snapshot(item.user_id, directory))

    def carry_out(self, item, look, password, directory):
        """None if the bot died before it had the answer."""
        client = _Client(partial(self._take, item, look, len(self.calls)))
        return answer_to(item, look, password, client, directory, self._note)

    def catch_up(self):
        due = [
            each for each in self.calls if each.acts_at is not None and each.acts_at <= self._clock.elapsed
        ]
        for call in sorted(due, key=lambda each: each.acts_at):
            try:
                self._land(call)
            except Fault:
                self._note("fault", "refused unheard")

    def _take(self, item, look, first, write, id_, content):
        user, random = self.account.users[item.change.before.id], self._random
        self.calls.append(call := Call(item.id, user, partial(write, self.account, id_, content), look))
        # The first call fails less often, so that the later ones are reached.
        share = 1 if len(self.calls) > first + 1 else 0.5
        if self.condition in (HELD, WRITES_HELD):
            raise ispring.AccountProblem
        if self.condition == DOWN or self.fails(0.3 * share):
            raise ispring.NotSent("no", random.choice((0, 0, 5, 120)))
        if self.fails(0.3 * share):
            raise random.choice(_REFUSALS)
        if self.fails(0.7 * share):
            if (delay := random.choice((None, None, 0, 0, 1, 25, ACTS_WITHIN))) is not None:
                self._note("fault", "unheard, acted late" if delay else "unheard, acted")
                call.acts_at = self._clock.elapsed + delay
                self.catch_up()
            raise random.choice((*UNCLEAR, Crash))()
        try:
            self._land(call)
        except Fault as fault:
            raise meaning_of(str(fault)) from None

    def _land(self, call):
        call.acts_at, before = None, facts_of(call.user)
        self.account.seats = 0 if self._is_full or self.condition == OUT_OF_SEATS else 100
        call.write()
        after = facts_of(call.user)
        call.made_a_mark = after != before
        self.on_landing(call, before, after)
