"""What holds of the gate for random policies and department trees, and for every set of approvals."""

from dataclasses import replace
from itertools import combinations
from random import Random

from bot.domain.approval.gate import Allowed, Forbidden, NeedsApproval, PolicyFault, judge
from bot.domain.policy import Entry, Policy
from tests.domain.approval.test_member import OWN_VALUES, PHONES_IN_SLACK, PROFILE
from tests.model import oracle
from tests.model.office import (
    ADMINISTRATOR,
    APPROVERS,
    COACH,
    DEPARTMENTS,
    LEAD,
    PEOPLE,
    PUBLISHER,
    any_creation,
    any_office,
    named,
    some,
    with_faults,
)

CASES = 250
VOTES = [votes for size in range(len(APPROVERS) + 1) for votes in combinations(APPROVERS, size)]


def for_random_offices(check):
    """A check returns whether its case put the property to the test, and enough of them must."""

    def test():
        tested = 0
        for seed in range(CASES):
            random = Random(seed)
            office = replace(any_office(random), left=frozenset(random.sample(APPROVERS, seed % 2)))
            try:
                tested += bool(check(random, office, any_creation(random, "kim")))
            except AssertionError as error:
                error.add_note(f"Seed {seed}: {office}")
                raise
        assert tested >= CASES / 20

    return test


def allowing(office, change, requester=LEAD):
    """Every set of approvals that lets it through."""
    return {votes for votes in VOTES if isinstance(judge(change, requester, votes, office.rights), Allowed)}


def with_a_strict_branch(random, office, wide):
    """The trap is a narrow entry that is stricter than the wide one."""
    narrow = Entry(some(random, APPROVERS, 5), some(random, DEPARTMENTS, 2), quorum=random.randint(2, 3))
    policy = Policy((Entry((LEAD,)),), (*wide, narrow))
    return replace(office, meant=policy, written=policy)


def is_a_no(verdict):
    return isinstance(verdict, Forbidden) or (isinstance(verdict, NeedsApproval) and not verdict.is_possible)


@for_random_offices
def test_the_gate_agrees_with_the_manual(random, office, change):
    requester = random.choice(PEOPLE)
    expected = {votes for votes in VOTES if oracle.allows(office, change, requester, votes)}
    assert allowing(office, change, requester) == expected
    return 0 < len(expected) < len(VOTES)


@for_random_offices
def test_managing_more_or_higher_departments_never_needs_less(random, office, change):
    managed = some(random, DEPARTMENTS, 3)
    within = some(random, sorted(oracle.subtree(office, managed)) * 2, 2)
    change = replace(change, roles=(random.choice((PUBLISHER, COACH)),))
    office = with_a_strict_branch(random, office, office.meant.approvers)
    office = random.choice((office, office, with_faults(random, office)))
    more, less = (
        allowing(office, replace(change, managed_departments=named(ids))) for ids in (managed, within)
    )
    assert more <= less
    return more and more != less


@for_random_offices
def test_an_account_administrator_needs_the_quorum_of_every_stricter_entry(random, office, change):
    change = replace(change, roles=(ADMINISTRATOR,), managed_departments=())
    if not (allowed := allowing(office, change)):
        return False
    (usual, _), *_ = oracle.quorums(office, change)
    stricter = [
        entry
        for entry in office.meant.approvers
        if entry.quorum > usual and (entry.roles != ("learner",) or office.meant.approve_learners)
    ]
    for entry in stricter:
        assert all(len(oracle.people_of(office, entry) & set(votes)) >= entry.quorum for votes in allowed)
    return stricter


@for_random_offices
def test_a_faulty_name_never_allows_what_the_mended_policy_would_not(random, office, change):
    faulty, mended = allowing(with_faults(random, office), change), allowing(office, change)
    assert faulty <= mended
    return faulty and faulty != mended


@for_random_offices
def test_a_faulty_name_never_refuses_what_the_mended_policy_would_not(random, office, change):
    if random.random() < 0.5:
        office = with_a_strict_branch(random, office, [Entry(APPROVERS)])
        change = replace(change, roles=(PUBLISHER,), managed_departments=named(some(random, DEPARTMENTS, 2)))
    mended = judge(change, LEAD, (), office.rights)
    faulty = [judge(change, LEAD, (), with_faults(random, office).rights) for _ in range(5)]
    assert not isinstance(mended, PolicyFault)
    assert isinstance(mended, Forbidden) or not any(isinstance(each, Forbidden) for each in faulty)
    assert is_a_no(mended) or not any(map(is_a_no, faulty))
    return any(isinstance(each, PolicyFault) for each in faulty)


@for_random_offices
def test_nobody_s_vote_counts_for_their_own_account_whichever_field_shows_it(random, office, change):
    owner, value = random.choice(APPROVERS), random.choice([each for each in OWN_VALUES if each != "Annie"])
    office = replace(office, profiles={owner: PROFILE | {"phone": random.choice(PHONES_IN_SLACK)}})
    shown_by = [
        {"login": value},
        {"email": value},
        {"fields": {"phone": value}},
        {"fields": {"custom": value}},
        {"fields": {"first_name": "ANA", "last_name": "Lima"}},
        {"fields": {"first_name": "Lima", "last_name": "Ana"}},
    ]
    anyones = allowing(office, change)
    without_theirs = {votes for votes in VOTES if tuple(each for each in votes if each != owner) in anyones}
    assert allowing(office, replace(change, **random.choice(shown_by))) == without_theirs
    return anyones != without_theirs
