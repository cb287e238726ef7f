"""E-mail addresses and phone numbers are tidied, or refused with the reason."""

import pytest

from bot.text import contacts


@pytest.mark.parametrize(
    ("typed", "address"),
    [
        ("Ana.Ng+hr@Example.COM", "Ana.Ng+hr@example.com"),
        ("Info@example.com", "Info@example.com"),
        ("ana@acme.local", "ana@acme.local"),
        ("ana@XN--Mller-kva.de", "ana@xn--mller-kva.de"),
        ("ana@Müller.de", "ana@müller.de"),
    ],
)
def test_an_address_keeps_its_mailbox_and_gets_its_domain_in_lower_case(typed, address):
    assert contacts.email(typed) == address


@pytest.mark.parametrize("typed", ["a..b@example.com", "ana@example", "ana@a_b.com", "ana@b.test", "ana@b.1"])
def test_a_malformed_address_is_refused(typed):
    with pytest.raises(contacts.Unusable, match="is not an e-mail address"):
        contacts.email(typed)


@pytest.mark.parametrize(
    ("typed", "region", "number"),
    [
        ("+1 (415) 555-0123", None, "+14155550123"),
        ("+49 (0)151 23456789", None, "+4915123456789"),
        ("+39 02 1234 5678", None, "+390212345678"),
        ("020 7946 0958", "GB", "+442079460958"),
    ],
)
def test_a_phone_number_gets_its_international_form(typed, region, number):
    assert contacts.phone(typed, region) == number


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ("+1 555 0123", "too few or too many digits"),
        ("+1 415 555 01234", "too few or too many digits"),
        ("+999 1234 5678", "no country code"),
        ("020 7946 0958", "no country code"),
    ],
)
def test_an_impossible_phone_number_is_refused(typed, why):
    with pytest.raises(contacts.Unusable, match=why):
        contacts.phone(typed, None)
