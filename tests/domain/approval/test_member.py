"""Which accounts are a Slack member's own."""

import pytest

from bot.domain.approval.member import Member

PROFILE = {"email": "ana.l@example.com", "phone": "+49 170 1234567", "first_name": "Ana", "last_name": "Lima"}
OWN_VALUES = [
    "Ana.L@Example.com",
    "ana.l+a+b@example.com",
    "Ana Lima <ana.l@example.com>",
    "mailto:ana.l@example.com.",
    "ANA_L",
    "+491701234567",
    "(0170) 123-45.67 ext. 8",
    "tel:0170/1234567",
    "Mobile: 0170–123–4567",
    "ana  lima",
    "Lima-Ana",
    "Ａna\u200b Lima",
    "Annie",
]
PHONES_IN_SLACK = [
    "0170 1234567",
    "01701234/567",
    "123 4567",
    "0170\u2011123\u20114567",
    "cell 0170 1234567 (after 9)",
    "+49 30 7654321, +49 170 1234567",
    "0170 123 4567 / 030 765 4321",
    "٠١٧٠١٢٣٤٥٦٧",
]
ANA = Member("UANA", "Annie", is_full=True, profile=PROFILE)


@pytest.mark.parametrize("value", OWN_VALUES)
def test_any_field_can_show_whose_account_it_is(value):
    assert ANA.fields_in({"login": "someone", "badge": value}) == {"badge"}


@pytest.mark.parametrize("phone", PHONES_IN_SLACK)
def test_the_phone_in_slack_is_free_text(phone):
    assert Member("UANA", profile={"phone": phone}).fields_in({"phone": "+491701234567"}) == {"phone"}


def test_the_address_in_slack_may_have_a_plus_too():
    member = Member("UANA", profile={"email": "ana+slack@example.com"})
    assert member.fields_in({"login": "ana", "email": "ana@example.com"}) == {"login", "email"}


@pytest.mark.parametrize("value", ["ana.l@example.org", "ana@example.com", "+491702234567", "Ana", "anal"])
def test_a_near_miss_is_someone_else(value):
    assert not ANA.fields_in({"login": value})


def test_half_a_name_and_an_empty_profile_show_nothing():
    assert not ANA.fields_in({"first_name": "Annie", "last_name": "Annie"})
    assert not Member("UBEN").signs
    assert not Member("UBEN", profile={"phone": "n/a"}).fields_in({"email": "", "badge": "n/a"})


@pytest.mark.parametrize("half", ["first_name", "last_name"])
def test_half_a_name_is_a_sign_only_if_it_is_an_address(half):
    adam = Member("U1", "Adam Admin", profile={"email": "adam@example.com"})
    assert (adam.fields_in({half: "adam@example.com"}), adam.fields_in({half: "Adam"})) == ({half}, set())
