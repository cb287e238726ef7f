"""What the policy lets each person do, and whom a panel waits for."""

from dataclasses import replace

from bot.domain.approval.member import Member
from bot.domain.approval.panel import panel_for
from bot.domain.policy import Entry, Power
from tests.domain.company import ANA, BEN, CAI, GUEST, LEAD, grant, rights
from tests.model.office import PUBLISHER


def panel(*approvers):
    return panel_for(grant(PUBLISHER, manages=["sales"]), LEAD, rights(*approvers))


def test_only_full_members_whom_an_entry_names_may_ask():
    named = rights(Entry((CAI,)), requesters=[Entry(("STEAM",))])
    assert [user for user in (LEAD, ANA, CAI, GUEST, "UNEW") if named.may_ask(user)] == [ANA, CAI]
    assert rights(requesters=[Entry(("everyone",))]).may_ask(BEN)


def test_someone_whom_slack_does_not_know_has_no_name():
    assert rights().member("UNEW") == Member("UNEW")
    assert rights().names([BEN, "UNEW", ANA]) == "Ana, Ben and someone"
    assert rights().names([BEN, ANA], "or") == "Ana or Ben"


def test_the_form_offers_what_each_may_ask_for():
    limited = rights(Entry((ANA,)), requesters=[Entry((LEAD,), ("East", "West"), groups=("New",))])
    assert [limited.branches(user) for user in (LEAD, ANA, BEN)] == [{"east", "west"}, {"acme"}, set()]
    assert [limited.may_fill(LEAD, Power.CREATE, "new"), limited.may_fill(LEAD, Power.CREATE, "old")] == [
        True,
        False,
    ]
    assert [limited.may_fill(ANA, Power.CREATE, "old"), limited.may_fill(BEN, Power.CREATE, "old")] == [
        True,
        False,
    ]


def test_back_ups_are_contacts_only_when_there_is_nobody_else():
    assert rights(Entry((ANA,), backups=(BEN,))).contacts == {ANA}
    assert rights(Entry((GUEST,), backups=(BEN,))).contacts == {BEN}


def test_a_department_s_approvers_settle_and_failing_them_any():
    split = rights(Entry((ANA,), ("Sales",)), Entry((BEN,), ("Support",)))
    assert split.settlers("east") == {ANA}
    assert split.settlers("acme") == {ANA, BEN}


def test_each_faulty_name_is_told():
    (reading,) = rights(Entry(("SA", "SB"), ("Desk", "Sails"), ("Boss",), ("Mid",))).approver_entries
    assert reading.fault == (
        "bot.toml names the department “Desk”, and iSpring has several. "
        "bot.toml names the department “Sails”, and iSpring has none. "
        "bot.toml names the role “Boss”, and iSpring has none. "
        "bot.toml names the group “Mid”, and iSpring has none. "
        "bot.toml names the user group SA, and Slack does not show it. "
        "bot.toml names the user group SB, and Slack does not show it."
    )


def test_the_digest_is_short_and_follows_the_policy():
    policy = rights(Entry((ANA,))).policy
    assert policy.digest == replace(policy).digest != replace(policy, approve_learners=True).digest
    assert len(policy.digest) == 16


def test_back_ups_are_left_out_on_request_unless_the_others_are_too_few():
    enough = panel(Entry((ANA, BEN), backups=(ANA, CAI, LEAD), quorum=2))
    assert enough.quorums[0].backups == {CAI}
    assert enough.awaited([ANA]) == {BEN, CAI}
    assert enough.awaited([ANA], backups=False) == {BEN}
    assert not enough.awaited([ANA, BEN])
    assert panel(Entry((ANA,), backups=(CAI,), quorum=2)).awaited([], backups=False) == {ANA, CAI}


def test_the_total_counts_someone_in_two_quorums_once():
    strict = Entry((BEN, CAI), ("East",), quorum=2)
    assert panel(Entry((ANA,)), strict).total([]) == 3
    assert panel(Entry((ANA, CAI)), strict).total([]) == 2
    assert panel(Entry((ANA, CAI)), strict).total([ANA, LEAD]) == 3


def test_the_total_includes_approvals_that_nobody_can_give():
    assert panel(Entry((ANA,), quorum=3)).total([]) == 3
    assert panel().total([]) == 1


def test_a_department_s_own_approvers_are_told_first_and_back_ups_last():
    office = rights(Entry((ANA,), ("Sales",), backups=(BEN,)), Entry((CAI,), ("East",)))
    assert [office.contacts_for(each) for each in ("west", "east")] == [{ANA}, {ANA, CAI}]
    assert rights(Entry((GUEST,), ("Sales",), backups=(BEN,)), Entry((CAI,), ("East",))).contacts_for(
        "west"
    ) == {BEN}


def test_a_refusal_names_at_most_five_people_to_ask():
    members = {f"U{letter}": Member(f"U{letter}", letter, True) for letter in "ABCDEF"}
    assert replace(rights(Entry(tuple(members))), members=members).whom_to_ask == "A, B, C, D or E"
    assert rights().whom_to_ask == "whoever runs this bot"
