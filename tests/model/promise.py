"""The promise, checked at each step against what truly happened."""

from collections import defaultdict

from bot.domain.approval.gate import PolicyFault
from bot.domain.changes.creation import PasswordSource
from bot.domain.requests import events
from bot.domain.states import OPEN, WORKING, Problem, State
from tests.model import oracle
from tests.model.ispring import ACTS_WITHIN, HOUR, TIMING, Seen
from tests.model.office import LEARNER

_IN_A_CALL = (State.CREATING, State.UNCONFIRMED)
_ISPRINGS_OWN = (
    Problem.NO_SEATS,
    Problem.NOT_ALLOWED,
    Problem.BAD_INPUT,
    Problem.NO_ENDPOINT,
    Problem.UNKNOWN_FAULT,
)


class Breach(AssertionError):
    pass


def require(holds, otherwise):
    if not holds:
        raise Breach(otherwise)


class Promise:
    def __init__(self, world):
        self._world = world
        # By item: who pressed Approve, when it was released, and under which policy if that still stands.
        self.clicks, self._released_at, self._allowed_under = defaultdict(set), {}, {}
        # The items whose last call has no clear answer on record.
        self._in_doubt = set()
        self._lessened = set()

    def submitted(self, item):
        if item.state is State.QUEUED:
            self._release(item)

    def check(self, before, event, after):
        self._check_any_step(before, event, after)
        self._check_doubt(before, event, after)
        if after.state is State.CREATING and before.state is not State.CREATING:
            self._check_sending(after)
        if after.state is State.CREATED:
            self._check_created(after)
        elif after.state not in _IN_A_CALL:
            require(not self._may_have_acted(after), "it is said to be unsent, and its call acted")
            self._check_cause(before, after)

    def check_at_rest(self, item):
        """Everything has worked for a while."""
        if item.needs_settling:
            require(self._world.ispring.is_taken(item.change), "an approver is asked what a look-up can tell")
        elif item.state in OPEN:
            require(item.state is State.AWAITING_APPROVAL and not item.problem, "it never ends")

    def _check_any_step(self, before, event, after):
        is_retried = before.state is State.FAILED and isinstance(event, events.Retried)
        require(before.state in OPEN or is_retried, "an ending was undone")
        require(after.state not in WORKING or after.due_at is not None, "work was left with no time to do it")
        require(self.clicks[after.id].issuperset(after.approvals), "an approval that nobody gave")
        self._check_holds(event, after)
        if isinstance(event, events.ApprovedWithLess):
            self._lessened.add(after.id)
        if after.state is State.QUEUED and before.state is State.SCHEDULED:
            # The gate has yet to speak on the day.
            self._released_at[after.id], self._allowed_under[after.id] = self._world.clock.now, None
        elif after.state is State.QUEUED and before.state not in WORKING:
            self._release(after)

    def _release(self, item):
        self._released_at[item.id] = self._world.clock.now
        is_allowed = item.problem is None and self._is_allowed(item)
        require(is_allowed or item.problem is Problem.POLICY_FAULT, "released without its approvals")
        self._allowed_under[item.id] = self._world.office.written if is_allowed else None

    def _check_sending(self, item):
        world = self._world
        age = world.clock.now - self._released_at[item.id]
        if world.slack_is_up:
            require(self._is_allowed(item), "sent without its approvals")
        else:
            is_recent = self._allowed_under[item.id] == world.office.written and 0 <= age < HOUR
            require(is_recent, "sent with Slack down, and not allowed just before")
            world.note("fault", "sent with Slack down")
        require(not self._is_overdue(item), "sent after it should have expired")
        require(item.id not in world.lost_passwords, "sent without its password")
        require(not self._may_have_acted(item), "sent twice")
        if item.id in self._lessened:
            access = item.change.access
            require(
                access.roles == (LEARNER,) and not access.managed_departments, "sent as more than a learner"
            )
            world.note("sent", "as a learner")
        self._in_doubt.add(item.id)

    def _check_doubt(self, before, event, after):
        if before.id not in self._in_doubt:
            return
        is_clear = isinstance(event, events.Accepted | events.NotTaken) or (
            isinstance(event, events.Declined) and event.problem is not Problem.UNKNOWN_FAULT
        )
        if not is_clear and after.state is State.UNCONFIRMED:
            return
        self._in_doubt.remove(before.id)
        calls = [call for call in self._world.ispring.calls if call.item == before.id]
        if isinstance(event, events.Settled):
            for call in calls:
                call.is_excused = True
        elif not is_clear:
            look = getattr(event, "look", event)
            require(isinstance(look, Seen), "a doubt ended with no look-up")
            is_late_enough = look.elapsed >= calls[-1].began + ACTS_WITHIN
            require(is_late_enough or after.state is State.CREATED, "a doubt ended on an early look-up")

    def _check_holds(self, event, after):
        if after.problem is Problem.POLICY_FAULT and isinstance(getattr(event, "verdict", None), PolicyFault):
            require(self._world.office.has_faults, "held for a fault that the policy does not have")
            self._allowed_under[after.id] = None
        if after.state is State.QUEUED and isinstance(event, events.Look | events.AboutToSend):
            require(not self._is_overdue(after), "a hold did not expire")

    def _check_created(self, item):
        ispring, change = self._world.ispring, item.change
        account = ispring.accounts.get(change.login)
        require(account, "created, and there is no such account")
        if ispring.makers[change.login] == item.id:
            return
        self._world.note("fault", "took another's account for its own")
        require(item.decided_by or account.department_id == change.department.id, "created, but not as asked")
        is_warned = any("password" in warning for warning in item.warnings)
        require(is_warned or change.password_source is PasswordSource.NONE, "created with a false password")

    def _check_cause(self, before, item):
        world = self._world
        if item.problem is Problem.OUTDATED:
            requester = world.requesters[item.request_id]
            require(not oracle.may_ask(world.office, item.change, requester), "a policy's fault ended it")
        elif item.problem is Problem.DUPLICATE or item.state is State.ALREADY_THERE:
            require(world.ispring.is_taken(item.change), "called a duplicate of nobody")
        elif item.problem in _ISPRINGS_OWN:
            require(item.problem in world.ispring.refusals, "failed for a reason that iSpring never gave")
        elif item.state is State.EXPIRED and before.state is not State.AWAITING_APPROVAL:
            require(self._is_overdue(item), "expired early")
        is_a_wait = item.problem in (Problem.POLICY_FAULT, Problem.UNVERIFIED, Problem.HELD)
        require(item.state is not State.FAILED or not is_a_wait, "a hold was taken for a failure")

    def _is_allowed(self, item):
        world = self._world
        return oracle.allows(world.office, item.change, world.requesters[item.request_id], item.approvals)

    def _is_overdue(self, item):
        return self._world.clock.now >= self._released_at[item.id] + TIMING.expire

    def _may_have_acted(self, item):
        return any(
            call.item == item.id
            and not call.is_excused
            and (call.made_an_account or call.acts_at is not None)
            for call in self._world.ispring.calls
        )
