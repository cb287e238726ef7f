"""The promise for accounts that exist, checked at each step and each call against what truly happened."""

from bot.domain.requests import events
from bot.domain.states import OPEN, WORKING, State
from tests.model.existing import oracle
from tests.model.existing.facts import GUARDED, differing, facts_of, unmet
from tests.model.existing.ispring import SeenWhole
from tests.model.promise import Promise, require


class AccountPromise(Promise):
    def __init__(self, world):
        super().__init__(world)
        world.ispring.on_landing = self._check_landing
        # By account, the item that is open. And the items for which a call may have gone out.
        self._open, self._were_sent = {}, set()

    def submitted(self, item):
        self._check_one_at_a_time(item)
        super().submitted(item)

    def check(self, before, event, after):
        self._check_any_step(before, event, after)
        self._check_one_at_a_time(after)
        if isinstance(event, events.Settled):
            for call in self._calls_of(after):
                call.is_excused = True
        elif after.state is State.SENDING and before.state is not State.SENDING:
            self._check_sending(after)
            self._check_unchanged(after, event.look)
        elif after.state is State.DONE:
            self._check_done(after, event)
        elif after.state not in WORKING or after.state is State.QUEUED:
            self._check_untouched(after, event)

    def check_at_rest(self, item):
        is_waiting = item.state is State.AWAITING_APPROVAL and not item.problem
        require(is_waiting or item.state not in OPEN, "it never ends")

    def _check_one_at_a_time(self, item):
        asked = self._world.asked[item.id]
        # A request that waits must not put off the end of a role.
        account = asked.user.id, asked.kind == "end a role"
        if item.state in OPEN:
            require(self._open.setdefault(account, item.id) == item.id, "two open changes to one account")
        elif self._open.get(account) == item.id:
            del self._open[account]

    def _check_unchanged(self, item, look):
        require(isinstance(look, SeenWhole), "sent to an account that was not read")
        asked = self._world.asked[item.id]
        changed = differing(asked.before, look.facts).intersection(GUARDED)
        if item.id in self._were_sent:  # Nobody can tell whose work it is, if it is what was asked.
            changed -= asked.wish.keys() - unmet(asked.wish, look.facts).keys()
            # What becomes of managed departments in a demotion is not known, so the bot lets them be.
            if "roles" in asked.wish and not (asked.before | asked.wish).get("manages"):
                changed -= {"manages"}
        require(not changed, f"sent though someone else had changed {sorted(changed)}")
        self._were_sent.add(item.id)

    def _check_landing(self, call, before, after):
        """iSpring has no version check, so an update may put back what its look-up saw."""
        seen = call.look.facts
        wanted = seen | self._world.asked[call.item].wish
        stray = differing(before, after) & differing(seen, after) & differing(wanted, after)
        require(not stray, f"a call changed more than was asked: {sorted(stray)}")

    def _check_done(self, item, event):
        missing = unmet(self._world.asked[item.id].wish, self._as_last_read(item, event))
        if not item.warnings:
            require(not missing, f"done with no warning, and not applied: {sorted(missing)}")

    def _check_untouched(self, item, event):
        """It waits, or has ended undone. Either nothing happened, or the card says that something did."""
        calls = [call for call in self._calls_of(item) if not call.is_excused]
        if item.warnings:
            self._world.note("fault", f"{item.state} with a part done")
            return
        asked = self._world.asked[item.id]
        # Someone may have undone it, and then there is nothing to tell.
        stands = asked.wish.keys() - unmet(asked.wish, self._as_last_read(item, event)).keys()
        if not asked.wish.get("manages"):  # Managing nothing comes with a role, and is no part of its own.
            stands.discard("manages")
        require(
            not (stands and any(call.made_a_mark for call in calls)), "a part was done, and nobody is told"
        )
        require(all(call.acts_at is None for call in calls), "left alone while its call may yet land")
        for call in calls:
            call.is_excused = True

    def _as_last_read(self, item, event):
        """The bot cannot know of an edit that came after its look-up."""
        look = getattr(event, "look", event)
        return look.facts if isinstance(look, SeenWhole) else facts_of(self._world.asked[item.id].user)

    def _calls_of(self, item):
        return [call for call in self._world.ispring.calls if call.item == item.id]

    def _is_allowed(self, item):
        world = self._world
        requester = world.requesters[item.request_id]
        return oracle.allows(world.office, world.asked[item.id], requester, item.approvals)

    def _may_have_acted(self, item):
        """Unlike addUser, these calls may be made twice."""
        return False
