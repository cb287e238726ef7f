"""The versions of bot.toml that the storm restarts the bot with, and what each asks of a request."""

from dataclasses import dataclass

from bot.sandbox.company import ADMIN, SECOND_ADMIN

THIRD_ADMIN = "U0THIRD"
APPROVERS = (ADMIN, SECOND_ADMIN, THIRD_ADMIN)


@dataclass(frozen=True)
class Policy:
    approvers: tuple[str, ...]
    # For a learner, a publisher and an account administrator.
    quorums: tuple[int, int, int]

    def allows(self, rank, approvals):
        return len(set(self.approvers).intersection(approvals)) >= self.quorums[rank]

    @property
    def entries(self):
        who = list(self.approvers)
        return [
            {"who": who, "quorum": self.quorums[1]},
            {"who": who, "roles": ["Account Administrator"], "quorum": self.quorums[2]},
        ]


# In turn: the usual one, an approver removed, the quorums raised.
POLICIES = (Policy(APPROVERS, (0, 1, 2)), Policy(APPROVERS[1:], (0, 1, 2)), Policy(APPROVERS, (0, 2, 3)))


@dataclass
class Reign:
    """The life of one process."""

    policy: Policy
    began: float
    ended: float = float("inf")
