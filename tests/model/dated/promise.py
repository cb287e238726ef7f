"""What the promise adds for days, for follow_ups and for the end of a role."""

from collections import defaultdict
from dataclasses import replace

from bot.domain.approval.gate import Allowed, Unverified
from bot.domain.requests import events
from bot.domain.states import IN_FLIGHT, OPEN, SUCCEEDED, WORKING, Problem, State
from tests.model import oracle
from tests.model.dated import berlin
from tests.model.existing.promise import AccountPromise
from tests.model.ispring import TIMING
from tests.model.promise import Promise, require


class _Days:
    def __init__(self, world):
        super().__init__(world)
        # By item, as people have asked for it, moved it and lessened it.
        self._plans, self._follow_ups = {}, FollowUps(world)

    def submitted(self, item):
        self._plans[item.id] = item.change.plan
        super().submitted(item)

    def check(self, before, event, after):
        if after.is_follow_up:
            self._follow_ups.check(before, event, after)
            return
        self._follow(before, event)
        self._check_days(before, after, self._plans[after.id])
        super().check(before, event, after)
        if after.state in SUCCEEDED:
            self._follow_ups.expect(after, self._plans[after.id])

    def check_at_rest(self, item):
        if item.is_follow_up:
            require(item.state not in OPEN, "a follow-up never ends")
        else:
            super().check_at_rest(item)

    def check_follow_ups(self, items):
        self._follow_ups.check_all_came(items)

    def _follow(self, item, event):
        if isinstance(event, events.Moved):
            require(item.state is State.SCHEDULED, "moved when it was too late")
            self._plans[item.id] = replace(self._plans[item.id], start=event.start)
        elif isinstance(event, events.ApprovedWithLess):
            self._plans[item.id] = replace(self._plans[item.id], role_end=None)

    def _check_days(self, before, after, plan):
        now, note = self._world.clock.now, self._world.note
        if before.state is State.SCHEDULED:
            require(
                after.state in (State.SCHEDULED, State.QUEUED, State.CANCELLED), "it ended while it waited"
            )
            note("scheduled", f"then {after.state}")
        if after.state is State.SCHEDULED:
            require(after.due_at == berlin.morning(plan.start), "it waits for another time than its morning")
        elif after.state in IN_FLIGHT and before.state not in IN_FLIGHT:
            require(not self._has_run_out(after), "granted after its end")
            # A call in doubt shows that the morning has come, even if the clock has stepped back since.
            if plan.start and before.state is State.QUEUED:
                require(now >= berlin.morning(plan.start), "sent before its morning")
                if plan.start in berlin.changes(plan.start.year):
                    note("sent", "for the day on which the clocks change")
        elif after.problem is Problem.OUTDATED and "has passed" in after.detail:
            require(self._has_run_out(after), "failed for an end that has not passed")
            note("end passed", before.state)

    def _check_cause(self, before, item):
        if not (item.problem is Problem.OUTDATED and self._has_run_out(item)):
            super()._check_cause(before, item)

    def _has_run_out(self, item):
        plan = self._plans[item.id]
        return any(self._world.clock.now >= berlin.end_of(day) for day in (plan.end, plan.role_end) if day)

    def _is_overdue(self, item):
        start = self._plans[item.id].start
        has_had_its_time = not start or self._world.clock.now >= berlin.morning(start) + TIMING.expire
        return has_had_its_time and super()._is_overdue(item)


class FollowUps:
    def __init__(self, world):
        self._world, self._learning = world, world.learning
        self._learning.on_landing = self._check_landing
        # By account, what the bot has enrolled it in.
        self._enrolled, self._expected, self._done = defaultdict(set), [], set()

    def expect(self, item, plan):
        if item.change.kind == "create" and not item.user_id:
            is_told = any("never learnt" in each for each in item.warnings)
            require(
                is_told or not (plan.courses or plan.end or plan.role_end), "a plan was dropped in silence"
            )
        else:
            self._expected += [(item.request_id, item.row, part) for part in (plan.courses, plan.end) if part]

    def check_all_came(self, items):
        came = [
            (each.request_id, each.row, each.change.plan.courses or each.change.plan.end)
            for each in items
            if each.is_follow_up
        ]
        require(came == self._expected, "the follow-ups are not those of the plans")

    def check(self, before, event, after):
        require(after.state not in WORKING or after.due_at is not None, "work was left with no time to do it")
        require(
            after.state is not State.AWAITING_APPROVAL and not after.needs_settling,
            "a follow-up troubles an approver",
        )
        require(after.problem is not Problem.NO_SEATS, "a follow-up failed for a seat that it does not need")
        if after.state is State.SENDING and before.state is not State.SENDING:
            self._check_sending(after)
        elif after.state is State.DONE:
            self._check_done(after)
        if after.state not in OPEN:
            self._world.note("sequel", f"{after.change.kind} {after.state}")
        if isinstance(event, events.Retried):
            self._world.note("sequel", "retried")

    def _check_sending(self, item):
        world, plan = self._world, item.change.plan
        require(not plan.end or world.clock.now < berlin.end_of(plan.end), "an end was set in the past")
        if world.slack_is_up:
            entries = oracle.entries_of(
                world.office, world.requesters[item.request_id], *oracle.powers_for(plan)
            )
            may = any(item.department_id in oracle.area(world.office, entry) for entry in entries)
            require(may, "a follow-up was sent without the right to it")

    def _check_done(self, item):
        account, plan = item.change.before.id, item.change.plan
        self._done.add(item.id)
        require(not plan.end or self._learning.ends.get(account) == plan.end, "done, and no end is set")
        is_enrolled = self._learning.courses[account].issuperset(each.id for each in plan.courses)
        is_unchecked = any("could not be read back" in each for each in item.warnings)
        require(is_enrolled or is_unchecked, "done, and a course is missing")

    def _check_landing(self, call):
        if call.name == "end":
            require(call.value or call.item.id not in self._done, "a late call erased an end")
            return
        # The bot cannot know of an enrolment by hand that came after its look-up.
        seen, ours = call.look.account.enrolled, self._enrolled[call.item.change.before.id]
        seen |= {each.id for each in call.item.change.plan.courses if seen.intersection(each.parts)}
        require((seen | ours).isdisjoint(call.value), "enrolled twice")
        ours.update(call.value)


class DatedPromise(_Days, Promise):
    pass


class DatedAccountPromise(_Days, AccountPromise):
    def check(self, before, event, after):
        if not after.is_follow_up and (asked := self._world.asked[after.id]).kind == "end a role":
            verdict = getattr(event, "verdict", None)
            is_let_through = verdict is None or isinstance(verdict, Allowed | Unverified)
            require(is_let_through or asked.is_doubtful, "the end of a role was stopped")
            if after.state is State.DONE:
                self._world.note("role ended", "with approval" if asked.is_doubtful else "unasked")
        super().check(before, event, after)
