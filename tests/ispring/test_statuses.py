"""A status means the same whatever the body, on every kind of call."""

import json
import time
from email.utils import formatdate
from urllib.parse import quote_plus

import pytest

from bot import ispring
from bot.ispring import Dialect
from tests.ispring.steps import add, connect

REST = {"dialect": Dialect(create_with="rest")}
WORDS = "Computer says no"
FAULT = "<Envelope><Body><Fault><faultstring>%s</faultstring></Fault></Body></Envelope>"
WORDED = (
    json.dumps({"code": 1, "message": WORDS}),
    json.dumps({"response": {"message": WORDS}}),
    json.dumps({"error": {"message": WORDS}}),
    json.dumps(WORDS),
    f'<?xml version="1.0"?><response><code>1</code><message>{WORDS}</message></response>',
    FAULT % WORDS,
    WORDS,
)
WORDLESS = ("", "null", "[]", "{}", "[" * 5000, "\x1f\x00\x01", "<html><body><p>Duplicate<br></body></html>")


async def failure_of(server, call, **mishap):
    name = {"soap": "addUser", "rest": "addUser", "look-up": "users"}.get(call, call)
    server.mishaps.next(name, **mishap)
    try:
        if call == "look-up":
            async with connect(server) as client:
                await client.find_users(logins=["ana"])
        else:
            await add(server, options={"rest": REST, "token": {"key": True}}.get(call))
    except ispring.ISpringError as error:
        return error
    raise AssertionError(f"{mishap} was taken for an answer")


@pytest.mark.parametrize(
    ("status", "meaning", "for_a_token"),
    [
        (302, ispring.NoEndpoint, ispring.NoEndpoint),
        (400, ispring.UnknownFault, ispring.AuthorizationFailed),
        (401, ispring.AuthorizationFailed, ispring.AuthorizationFailed),
        (402, ispring.SubscriptionExpired, ispring.SubscriptionExpired),
        (403, ispring.NotAllowed, ispring.AuthorizationFailed),
        (404, ispring.NoEndpoint, ispring.NoEndpoint),
        (407, ispring.NotSent, ispring.NotSent),
        (408, ispring.NoAnswer, ispring.NotSent),
        (415, ispring.UnknownFault, ispring.AuthorizationFailed),
        (429, ispring.NotSent, ispring.NotSent),
        (503, ispring.NoAnswer, ispring.NotSent),
    ],
)
async def test_a_status_has_one_meaning(server, status, meaning, for_a_token):
    for call in ("soap", "rest", "look-up", "token"):
        for body in (*WORDED, *WORDLESS):
            error = await failure_of(server, call, status=status, body=body.encode())
            assert type(error) is (for_a_token if call == "token" else meaning), (call, body)
            assert (WORDS if body in WORDED else f"HTTP {status}") in str(error), (call, body)


@pytest.mark.parametrize("form", ["json", "xml", "text"])
async def test_ispring_s_words_are_understood_in_any_form(server, form):
    server.account.readings.errors_as = form
    await add(server)
    with pytest.raises(ispring.Duplicate, match="Duplicate login"):
        await add(server, options=REST)
    error = await failure_of(server, "token", error="Account subscription expired")
    assert (type(error), str(error)) == (ispring.SubscriptionExpired, "Account subscription expired")


async def test_words_prove_nothing_in_a_web_page_or_a_server_s_error(server):
    page = b"<!DOCTYPE html><title>Acme proxy: subscription expired</title><p>Call IT"
    error = await failure_of(server, "soap", status=403, body=page)
    assert type(error) is ispring.NotAllowed
    assert "Acme proxy" in str(error)
    assert "proxy or firewall" in str(error)
    for call in ("rest", "soap"):
        error = await failure_of(server, call, status=500, body=b'{"message": "open log: permission denied"}')
        assert type(error) is ispring.NoAnswer


async def test_a_refusal_stands_when_its_body_cannot_be_had(server):
    for how in (
        {"body": b" " * 21_000_000},
        {"body": b"\x1f\x8bno", "headers": {"Content-Encoding": "gzip"}},
    ):
        assert type(await failure_of(server, "soap", status=403, **how)) is ispring.NotAllowed


async def test_a_refused_token_keeps_ispring_s_text_and_is_never_the_user_s_fault(server):
    server.client_secret = "a secret/with+signs"
    echo = f"{server.client_secret} in client_secret={quote_plus(server.client_secret)}\ud800\x00"
    for status, body, words in (
        (401, {"error": "invalid_client", "error_description": "Key revoked"}, "Key revoked"),
        (400, {"message": "Wrong parameters"}, "Wrong parameters"),
        (200, {"error": "invalid_client"}, "invalid_client"),
        (400, {"message": echo}, "[hidden] in client_secret=[hidden]"),
    ):
        error = await failure_of(server, "token", status=status, body=json.dumps(body).encode())
        assert type(error) is ispring.AuthorizationFailed
        assert words in str(error)
        assert str(error).isprintable()


async def test_retry_after_is_read_as_seconds_or_as_a_date(server):
    noon = "Sun, 06 Nov 1994 12:00:00 GMT"
    for value, seconds in {
        "Sun, 06 Nov 1994 12:05:00 GMT": 300,
        "Sunday, 06-Nov-94 12:05:00 GMT": 300,
        "Sun Nov  6 12:05:00 1994": 300,
        "Sun, 06 Nov 1994 11:00:00 GMT": 0,
        "Sun, 06 Nov 99999999999999999999 11:00:00 GMT": 0,
        "1.5": 1.5,
        "-3": 0,
        "nan": 0,
        "soon": 0,
        "9" * 5000: 24 * 3600,
    }.items():
        error = await failure_of(server, "soap", status=429, headers={"Retry-After": value, "Date": noon})
        assert error.retry_after == seconds, value
    headers = {"Retry-After": formatdate(time.time() + 300, usegmt=True), "Date": "unreadable"}
    for call in ("look-up", "token"):
        assert 240 < (await failure_of(server, call, status=503, headers=headers)).retry_after <= 300


async def test_retry_after_is_honoured_when_a_gateway_repeats_it(server):
    error = await failure_of(server, "soap", status=429, headers={"Retry-After": "30", "retry-after": "30"})
    assert error.retry_after == 30
