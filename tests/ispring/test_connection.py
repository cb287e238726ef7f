"""What goes over the connection, seen from a bare socket."""

import asyncio
import logging
import socket
import struct
from contextlib import suppress

import httpx
import pytest

from bot.ispring import Client, NoAnswer, NoEndpoint, NotAllowed, NotSent, Password
from bot.sandbox.serving import until

EMPTY_LIST = b"HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\n[]"


class Peer:
    """Answers each request with the next of `replies`, or an empty list. None hangs up instead."""

    def __init__(self):
        self.replies, self.requests, self.writers = [], [], []
        self.hangs_up_after_replying = False
        self.waits_for = 0

    def client(self, password="secret", **options):
        return Client(self.url, Password("bot@example.com", password), **options)

    async def serve(self, reader, writer):
        self.writers.append(writer)
        with suppress(OSError, EOFError):
            while head := await reader.readuntil(b"\r\n\r\n"):
                length = head.lower().partition(b"content-length: ")[2].partition(b"\r")[0]
                self.requests.append(head + await reader.readexactly(int(length or 0)))
                await until(lambda: len(self.requests) >= self.waits_for)
                if (reply := self.replies.pop(0) if self.replies else EMPTY_LIST) is None:
                    break
                writer.write(reply)
                if self.hangs_up_after_replying:
                    break
        writer.close()


@pytest.fixture
async def peer():
    peer = Peer()
    async with await asyncio.start_server(peer.serve, "127.0.0.1", 0, backlog=200) as server:
        peer.url = f"http://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        yield peer
        await until(lambda: all(each.is_closing() for each in peer.writers))


async def test_calls_at_once_wait_for_no_connection_and_reuse_them_all(peer):
    async with peer.client() as client:
        for peer.waits_for in (110, 220):
            await asyncio.gather(*(client.roles() for _ in range(110)))
    assert len(peer.writers) == 110


async def test_connections_that_were_idle_too_long_are_closed(peer, monkeypatch):
    peer.waits_for = 3
    async with peer.client() as client:
        await asyncio.gather(*(client.roles() for _ in range(3)))
        monkeypatch.setattr("bot.ispring.connection.KEEP_ALIVE_SECONDS", 0)
        await client.roles()
        await until(lambda: [each.is_closing() for each in peer.writers] == [True, True, True, False])


async def test_a_cookie_is_sent_back_on_any_connection(peer):
    peer.replies = [EMPTY_LIST.replace(b"\r\n", b"\r\nSet-Cookie: node=7\r\n", 1), None]
    async with peer.client() as client:
        await client.roles()
        with pytest.raises(NoAnswer):
            await client.roles()
        await client.roles()
    assert b"Cookie: node=7" in peer.requests[-1]


@pytest.mark.parametrize("resets", [False, True])
async def test_a_connection_that_the_server_closed_while_idle_is_replaced(peer, resets):
    async with peer.client() as client:
        await client.roles()
        (idle,) = peer.writers
        if resets:
            idle.get_extra_info("socket").setsockopt(
                socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0)
            )
        idle.close()
        await idle.wait_closed()
        await client.set_active("1", True)
    assert (len(peer.writers), len(peer.requests)) == (2, 2)


@pytest.mark.parametrize(
    "call", [Client.roles, Client.check_soap, lambda client: client.cancel_schedules("1")]
)
async def test_a_reused_connection_that_breaks_is_no_answer_and_the_call_is_not_repeated(peer, call):
    peer.replies = [EMPTY_LIST, None]
    async with peer.client() as client:
        await client.roles()
        with pytest.raises(NoAnswer, match="the connection broke"):
            await call(client)
    assert (len(peer.writers), len(peer.requests)) == (1, 2)


async def test_a_body_that_never_ends_runs_into_the_time_limit(peer):
    peer.replies = [b"HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\n["]
    async with peer.client(timeout=1) as client:
        with pytest.raises(NoAnswer, match="no answer within 1 s") as caught:
            await client.roles()
    assert caught.value.timed_out


@pytest.mark.parametrize(("status", "meaning"), [(200, NoAnswer), (403, NotAllowed)])
async def test_a_body_that_is_cut_off_counts_only_as_a_refusal(peer, status, meaning):
    peer.replies = [b"HTTP/1.1 %d X\r\nContent-Length: 100\r\n\r\n[]" % status]
    peer.hangs_up_after_replying = True
    async with peer.client() as client:
        with pytest.raises(meaning):
            await client.roles()


async def test_a_server_that_speaks_no_tls_was_sent_nothing():
    def refuse(_, writer):
        writer.write(b"HTTP/1.1 400 Bad Request\r\n\r\n")
        writer.close()

    async with await asyncio.start_server(refuse, "127.0.0.1", 0) as server:
        url = f"https://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        async with Client(url, Password("bot@example.com", "secret")) as client:
            with pytest.raises(NotSent, match="could not connect"):
                await client.check_soap()


async def test_a_redirect_to_a_malformed_address_is_a_redirect_all_the_same(peer):
    peer.replies = [b"HTTP/1.1 302 Found\r\nLocation: https://127.0.0.1:port/\r\nContent-Length: 0\r\n\r\n"]
    async with peer.client() as client:
        with pytest.raises(NoEndpoint):
            await client.roles()


async def test_an_odd_cookie_does_not_stop_later_calls(peer):
    peer.replies = [EMPTY_LIST.replace(b"\r\n", b"\r\nSet-Cookie: town=K\xf6ln\r\n", 1)]
    async with peer.client() as client:
        assert [await client.roles(), await client.roles()] == [[], []]


async def test_any_text_can_be_sent(peer):
    async with peer.client(password=" pässword ") as client:
        await client.find_users(logins=["ana b+c"])
        await client.set_password("1", "ü\ud83d")
    look_up, change = peer.requests
    assert b"logins%5B%5D=ana%20b%2Bc" in look_up
    assert "pässword".encode() in look_up
    assert b"Content-Type: application/json" in change
    assert change.endswith(rb'{"password": "\u00fc\ud83d"}')


async def test_no_level_of_the_log_shows_a_secret_or_whom_we_asked_about(peer, caplog):
    caplog.set_level(logging.DEBUG)
    async with peer.client(password="planted") as client:
        await client.find_users(logins=["planted"], emails=["planted@example.com"])
        await client.set_password("planted", "planted")
    async with peer.client(password="planted\nline") as client:
        with pytest.raises(NoAnswer):
            await client.roles()
    async with httpx.AsyncClient(trust_env=False) as someone_else:
        await someone_else.get(f"{peer.url}/not-ours")
    assert "planted" not in caplog.text
    assert "/not-ours" in caplog.text
