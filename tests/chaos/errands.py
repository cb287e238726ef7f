"""The storm's requests about accounts that exist: what is typed, and what iSpring should hold afterwards."""

from dataclasses import dataclass, field

from bot.sandbox.ispring.account import INACTIVE, User
from tests.changes import steps
from tests.model.existing.facts import differing, facts_of, unmet

WRITES = ("addUser", "cancelSchedule", *steps.WRITES)
# By rank: the role, and why a request can take that many approvals.
_ROLES = (None, "Publisher", "Account Administrator")
_REASONS = (["has it"], ["has it", "gets it", "handover"], ["has it", "gets it"])
# Of every ten requests. The rest are for new accounts.
_KINDS = {1: "change", 3: "deactivate", 5: "reactivate", 6: "change", 8: "reactivate"}


@dataclass
class Errand:
    kind: str
    user: User
    before: dict
    # As facts, and as the form's fields.
    wanted: dict
    typed: dict = field(default_factory=dict)
    wants_a_password: bool = False
    # How many of its calls are taken before iSpring begins to refuse them.
    calls_before_faults: int = 0

    @classmethod
    def about(cls, world, login, kind, role=None):
        """Makes the account. It has no name, so that its cards show the login."""
        ids = world.account.id_of
        user = world.add_account(login, job_title="Rep", phone="+14155550199", USER_DEFINED_FIELD1="2")
        user.groups = [ids("Onboarding"), ids("Safety"), ids("Everyone in EMEA")]
        user.roles |= _grant(ids, role)
        if kind == "reactivate":
            user.status = INACTIVE
        wanted = {"change": {}, "deactivate": {"active": None}, "reactivate": {"active": True}}[kind]
        return cls(kind, user, facts_of(user), wanted)

    def add(self, world, part):
        ids = world.account.id_of
        typed, wanted = {
            "title": ({"job_title": "Lead"}, {"field:job_title": "Lead"}),
            "move": ({"department": "Americas"}, {"department": ids("Americas")}),
            "groups": (
                {"groups": ["Safety", "Managers"]},
                {f"group:{ids('Onboarding')}": None, f"group:{ids('Managers')}": True},
            ),
        }[part]
        self.typed |= typed
        self.wanted |= wanted

    def promote(self, world, role):
        grant = {world.account.id_of("Learner"): []} | _grant(world.account.id_of, role)
        self.typed |= {
            "roles": ["Learner", role],
            **({"managed_departments": ["Sales"]} if role == "Publisher" else {}),
        }
        self.wanted |= {"roles": frozenset(grant), "manages": frozenset().union(*grant.values()) or None}

    def hand_over(self):
        self.typed["sign_in"], self.wants_a_password = ["Generate a password"], True

    def is_refused_at_this_call(self):
        self.calls_before_faults -= 1
        return self.calls_before_faults < 0

    @property
    def is_begun(self):
        return facts_of(self.user) != self.before

    @property
    def is_applied(self):
        return (
            not unmet(self.wanted, facts_of(self.user)) and bool(self.user.password) == self.wants_a_password
        )

    @property
    def strays(self):
        """The facts that are neither as they were nor as was asked."""
        now = facts_of(self.user)
        keys = differing(self.before, now) & differing(self.before | self.wanted, now)
        return keys - {"password"} if self.wants_a_password else keys


def hand_out(wishes, world, random):
    """Under the reading in which a careless update loses the most."""
    world.account.readings.omitted, world.account.readings.sent_groups = "reset", "replace"
    for number, wish in enumerate(wishes):
        if kind := _KINDS.get(number % 10):
            wish.errand = _drawn(world, wish, kind, random)
            if wish.is_counted:  # It cannot be known beforehand whether it will wait, to be cancelled.
                wish.cancels_after = None


def _drawn(world, wish, kind, random):
    """The rank says how many approvals it takes. This finds a reason for them."""
    role = _ROLES[wish.rank]
    if kind == "deactivate":
        return Errand.about(world, wish.login, kind, role)
    reason = random.choice(_REASONS[wish.rank])
    errand = Errand.about(world, wish.login, kind, role if reason == "has it" else None)
    for part in random.sample(("title", "move", "groups"), random.randint(int(kind == "change"), 3)):
        errand.add(world, part)
    if reason == "gets it":
        errand.promote(world, role)
    elif reason == "handover":
        errand.hand_over()
    errand.calls_before_faults = random.randint(0, 1)
    return errand


def _grant(ids, role):
    return {ids(role): [ids("Sales")] * (role == "Publisher")} if role else {}
