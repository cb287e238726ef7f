"""What bot.operations and bot.worker do with the gate and progress, without their I/O."""

from dataclasses import replace

from bot.domain.approval import gate
from bot.domain.approval.gate import Allowed, Forbidden, NeedsApproval
from bot.domain.approval.panel import panel_for
from bot.domain.requests import events, progress
from bot.domain.requests.request import NewItem
from bot.domain.states import IN_FLIGHT, State
from tests.model.ispring import TIMING


class Driver:
    def __init__(self, world, store):
        self._world, self._store, self._clock = world, store, world.clock

    def submit(self, requester, changes, *, is_import):
        """Returns the items that were let in."""
        request_id, added = f"r{len(self._world.requesters)}", []
        self._world.requesters[request_id] = requester
        for row, change in enumerate(changes, 1):
            new = NewItem.judged(change, gate.judge(change, requester, (), self._world.office.rights))
            if new.state is not State.WRONG and not self._store.is_claimed(change):
                added.append(self._store.add(request_id, row if is_import else 0, new))
        return added

    def panel(self, item):
        return panel_for(item.change, self._world.requesters[item.request_id], self._world.office.rights)

    def approve(self, item, actor):
        panel = self.panel(item)
        is_decider = actor in panel.deciders
        verdict = self._judge(item, (*item.approvals, actor) if is_decider else item.approvals)
        counts = actor in panel.awaited(item.approvals) or (is_decider and isinstance(verdict, Allowed))
        if counts and not isinstance(verdict, Forbidden):
            self._store.advance(item, events.Voted(actor, verdict))
        elif not isinstance(verdict, NeedsApproval):
            self._store.advance(item, events.Reviewed(verdict))

    def approve_as_learner(self, item, actor):
        if actor in self.panel(item).deciders:
            change = item.change.as_learner(self._world.office.rights.directory.learner)
            verdict = self._judge(replace(item, change=change), (actor,))
            is_refused = isinstance(verdict, Forbidden)
            self._store.advance(
                item,
                events.Reviewed(verdict) if is_refused else events.ApprovedWithLess(actor, change, verdict),
            )

    def deny(self, item, actor):
        if actor in self.panel(item).deciders:
            self._store.advance(item, events.Denied(actor, "No."))

    def retry(self, item):
        if not self._store.is_claimed(item.change):
            self._store.advance(item, events.Retried(self._judge(item, item.approvals)))

    def work(self, item):
        """One turn of the worker. Anything may happen at a `yield`, and after a crash it never goes on."""
        advance = self._store.advance
        if item.user_id:
            advance(item, self._read_back(item))
        elif item.state in IN_FLIGHT:
            advance(item, events.Unanswered("the bot stopped before it had the answer"))
        elif item.state is State.SCHEDULED:
            yield
            advance(item, events.Due())
        elif item.state is State.AWAITING_APPROVAL:
            advance(item, events.Reviewed(self._last_check(item)))
        else:
            look = self._look(item)
            yield
            if progress.may_send(item, look, self._clock.now, TIMING):
                yield from self._send(item, look)
            else:
                advance(item, look)

    def _send(self, item, look):
        yield
        has_its_password = item.id not in self._world.lost_passwords
        event = events.AboutToSend(look, self._last_check(item), "replica", has_its_password)
        item = self._store.advance(item, event)
        if item and item.state in IN_FLIGHT:
            began, answer = self._clock.elapsed, self._call(item, look)
            if answer is None:
                return
            yield
            if isinstance(answer, events.Unanswered) and answer.timed_out:
                self._world.let_pass(began + TIMING.timeout - self._clock.elapsed)
            self._store.advance(item, answer)

    def _look(self, item):
        return self._world.ispring.look(item.change)

    def _read_back(self, item):
        return self._world.ispring.read_back(item)

    def _call(self, item, look):
        return self._world.ispring.send(item)

    def _last_check(self, item):
        if self._world.slack_is_up:
            return self._judge(item, item.approvals)
        age, policy = self._clock.now - item.queued_at, self._world.office.written
        return gate.judge_without_slack(item.approvals, item.allowed_under, age, policy)

    def _judge(self, item, approvals):
        requester = self._world.requesters[item.request_id]
        return gate.judge(item.change, requester, approvals, self._world.office.rights)
