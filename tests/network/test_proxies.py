"""Slack and iSpring go the same way, and a fault on the way names its variable."""

import asyncio
import gc
import socket

import httpx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from yarl import URL

from bot.domain.errors import SetupError
from bot.ispring import AddUser, Client, NoAnswer, NotSent, Password
from bot.network import Network
from bot.sandbox.serving import until
from tests.network.office import NAMES
from tests.world import shows

EVERY_HOST = {"acme.test", "slack.test", "wss.slack.test", "files.slack.test", "hooks.slack.test"}


@pytest.fixture
def client(world, office, monkeypatch):
    """iSpring's client on its own, which takes its way from the environment."""

    def make(**options):
        for name in ("HTTPS_PROXY", "SSL_CERT_FILE"):
            monkeypatch.setenv(name, world.env[name])
        return Client(world.ispring.url, Password(world.ispring.email, world.ispring.password), **options)

    return make


async def test_the_whole_bot_works_through_a_proxy_that_only_the_env_file_names(world, office):
    office.sign_in = "ana:planted@/#"
    saved = f"https_proxy='{office.sign_in}@{office.proxy}'\nSSL_CERT_FILE={office.ca_file}\n"
    (world.folder / ".env").write_text(saved)
    world.env |= {"HTTPS_PROXY": None, "SSL_CERT_FILE": None}
    process = await world.spawn()
    await shows(await world.ask("ana"), "✅ Created")
    lead = await world.upload("email,department\nben@example.com,Sales\n")
    assert "ben@example.com" in await world.report(await world.send(lead))
    assert await process.stop() == 0
    assert set(office.tunnels) == {"acme.test", "slack.test", "wss.slack.test"}
    assert [line for line in process.log if "planted" in line or '"level": "info"' not in line] == []


@pytest.mark.parametrize(
    ("no_proxy", "direct"),
    [
        ("slack.test", {"slack.test", "wss.slack.test"}),
        ("wss.slack.test,acme.test", {"wss.slack.test", "acme.test"}),
    ],
)
async def test_no_proxy_counts_for_each_host(world, office, monkeypatch, no_proxy, direct):
    monkeypatch.setenv("HTTPS_PROXY", world.env["HTTPS_PROXY"])  # Where Slack's library finds it too.
    world.env["NO_PROXY"], office.direct = no_proxy, direct
    await world.start()
    await shows(await world.ask(), "✅ Created")
    assert set(office.tunnels) == {"acme.test", "slack.test", "wss.slack.test"} - direct


@pytest.mark.parametrize(
    ("variable", "form", "sign_in"),
    [
        ("HTTPS_PROXY", "{plain}", None),
        ("HTTP_PROXY", " HTTP://{plain}/ ", None),
        ("all_proxy", "https://{tls}", None),
        ("HTTPS_PROXY", "http://ana:p%40ss%3A@{plain}", "ana:p@ss:"),
        ("HTTPS_PROXY", "http://CORP\\ana:100% ü€@/?#[:@{plain}", "CORP\\ana:100% ü€@/?#[:"),
    ],
)
async def test_each_way_to_write_a_proxy(office, doctor, variable, form, sign_in):
    office.sign_in = sign_in
    address = form.format(plain=office.proxy, tls=office.tls_proxy)
    failures, output = await doctor(**{"HTTPS_PROXY": None, variable: address})
    assert (failures, set(office.tunnels)) == ([], EVERY_HOST)
    assert output.count(f"the proxy in {variable.upper()}.") == 2
    assert "ana:" not in output


async def test_which_variable_wins(world, office, doctor):
    (world.folder / ".env").write_text("HTTPS_PROXY=socks5://saved.test\n")
    unusable = dict.fromkeys(("HTTP_PROXY", "ALL_PROXY"), "socks5://other.test")
    assert (await doctor(HTTPS_PROXY=None, https_proxy=office.proxy, **unusable))[0] == []
    assert (await doctor(https_proxy="socks5://lower.test"))[0] == []


async def test_the_system_s_proxy_is_the_last_resort(office, doctor, monkeypatch):
    monkeypatch.setattr("bot.network.getproxies", lambda: {"https": f"http://{office.proxy}"})
    assert (await doctor(HTTPS_PROXY=None))[0] == []


async def test_loopback_never_takes_a_proxy(world, doctor):
    world.socket_mode = True
    assert (await doctor(HTTPS_PROXY="socks5://[planted"))[0] == []


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("socks5h://ana:planted@proxy.test:1080", "names a SOCKS proxy"),
        ("http://wpad.test/proxy.pac", "names a proxy script"),
        *(
            (address, "must be a proxy's address")
            for address in (
                *("http://ana:planted", "ftp://proxy.test", "http://", "3128", "10.0.0.256:3128", "[::1"),
                *(
                    "proxy.test:99999",
                    "proxy.test:0",
                    "proxy.test 3128",
                    "http://http://proxy.test",
                    "a..test",
                ),
            )
        ),
    ],
)
async def test_what_is_no_proxy_gets_one_line(office, doctor, address, words):
    (failure,), output = await doctor(HTTPS_PROXY=address)
    assert f"HTTPS_PROXY {words}" in failure
    assert "planted" not in output


@pytest.mark.parametrize(
    ("form", "trouble", "words"),
    [
        ("{closed}", {}, "through the proxy in HTTPS_PROXY: connection refused"),
        ("proxy.test:3128", {}, "through the proxy in HTTPS_PROXY: the name was not found"),
        ("https://{plain}", {}, "HTTPS_PROXY may not speak TLS: start its address with http://"),
        ("{plain}", {"sign_in": "ana:right"}, "HTTPS_PROXY wants a sign-in"),
        ("ana:planted@{plain}", {"sign_in": "ana:right"}, "HTTPS_PROXY refuses its user name or password"),
        ("{plain}", {"blocked": EVERY_HOST}, "HTTPS_PROXY refuses with HTTP 403"),
        ("{plain}", {"answer": b"HTTP/1.1 502\r\n\r\n"}, "HTTPS_PROXY cannot reach it: HTTP 502"),
        ("{plain}", {"answer": b""}, "HTTPS_PROXY: no proper answer"),
        ("{plain}", {"answer": b"SSH-2.0-planted\r\n\r\n"}, "HTTPS_PROXY: no proper answer"),
        ("{plain}", {"answer": b"", "stalls": True}, "HTTPS_PROXY: timed out"),
        ("{plain}", {"answer": b"HTTP/1.1 200 OK\r\n\r\n", "stalls": True}, "HTTPS_PROXY: timed out"),
    ],
)
async def test_a_proxy_that_fails_is_named_by_both_clients(
    world, office, doctor, client, monkeypatch, form, trouble, words
):
    vars(office).update(trouble)
    if office.stalls:
        monkeypatch.setattr("bot.network.session.CONNECT_SECONDS", 0.1)
        monkeypatch.setattr("bot.ispring.connection.CONNECT_SECONDS", 0.1)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        world.env["HTTPS_PROXY"] = form.format(
            plain=office.proxy, closed=f"127.0.0.1:{closed.getsockname()[1]}"
        )
        failures, output = await doctor()
        async with client(timeout=1 if office.stalls else 30) as ispring:
            with pytest.raises(NotSent) as caught:
                await ispring.add_user(AddUser(login="ana", department_id="1"))
            await until(lambda: not office.connections, seconds=5)
    assert [words in line for line in (*failures, str(caught.value))] == [True] * 3
    assert "_URL" not in output
    assert "planted" not in f"{output}{caught.value}"


async def test_a_client_with_an_unusable_proxy_sends_nothing(world, client):
    world.env["HTTPS_PROXY"] = "socks5://proxy.test"
    async with client() as ispring:
        with pytest.raises(NotSent, match="HTTPS_PROXY names a SOCKS proxy"):
            await ispring.check_soap()


async def test_a_call_that_went_through_the_tunnel_is_never_taken_for_unsent(world, client):
    world.ispring.mishaps.next("addUser", acts=True, drops=True)
    async with client() as ispring:
        with pytest.raises(NoAnswer):
            await ispring.add_user(AddUser(login="ana", department_id=world.account.id_of("Sales")))


async def test_a_connection_that_fails_spares_a_call_under_way(world, office, client):
    slow = world.ispring.mishaps.next("addUser", gate=asyncio.Event())
    async with client() as ispring:
        call = AddUser(login="ana", department_id=world.account.id_of("Sales"))
        adding = asyncio.create_task(ispring.add_user(call))
        await until(lambda: slow.reached)
        office.blocked = EVERY_HOST
        with pytest.raises(NotSent):
            await ispring.check_soap()
        slow.gate.set()
        assert await adding


async def test_connections_are_kept_alive_again_after_many_that_failed(world, office, client):
    world.ispring.mishaps.next("getDepartments", status=429, headers={"Connection": "close"})
    async with client() as ispring:
        for names in [NAMES] + [["other.test"]] * 17:
            office.present(*names)
            with pytest.raises(NotSent):
                await ispring.check_soap()
        office.present(*NAMES)
        office.tunnels.clear()
        for _ in range(2):
            await ispring.check_soap()
    assert office.tunnels == ["acme.test"]


async def test_tunnels_whose_handshake_failed_do_not_pile_up_in_memory(office, client):
    def sockets():
        gc.collect()
        return sum(type(each) is socket.socket for each in gc.get_objects())

    office.present("other.test")
    async with client() as ispring:
        before = sockets()
        for _ in range(20):
            with pytest.raises(NotSent):
                await ispring.check_soap()
        await until(lambda: not office.connections)
        assert sockets() - before < 10


async def test_an_answer_may_take_longer_than_a_connection_may(world, monkeypatch):
    monkeypatch.setattr("bot.ispring.connection.CONNECT_SECONDS", 1)
    world.ispring.mishaps.latency = 1.1
    async with Client(world.ispring.url, Password(world.ispring.email, world.ispring.password)) as ispring:
        await ispring.check_soap()


async def test_a_connect_time_out_says_so_and_hangs_up():
    with socket.create_server(("127.0.0.1", 0)) as mute:
        url = f"https://127.0.0.1:{mute.getsockname()[1]}"
        async with Client(url, Password("a@example.com", "secret"), timeout=1) as ispring:
            with pytest.raises(NotSent, match=r"could not connect to 127.0.0.1 \(timed out\)"):
                await ispring.check_soap()
        with mute.accept()[0] as accepted:
            accepted.settimeout(5)
            while accepted.recv(65536):
                pass


async def test_doctor_tries_the_way_to_ispring_with_httpx(office, doctor, monkeypatch):
    sent, send = [], httpx.AsyncHTTPTransport.handle_async_request

    async def watched(transport, request):
        sent.append((request.method, request.url.host))
        return await send(transport, request)

    monkeypatch.setattr(httpx.AsyncHTTPTransport, "handle_async_request", watched)
    assert (await doctor())[0] == []
    assert sent[0] == ("HEAD", "acme.test")


async def test_a_bad_certificate_is_not_blamed_on_a_missing_proxy(office, doctor):
    office.direct = EVERY_HOST
    failures, output = await doctor(HTTPS_PROXY=None, SSL_CERT_FILE=None)
    assert ["the certificate is not trusted" in line for line in failures] == [True, True]
    assert "needs a proxy" not in output


async def test_a_missing_proxy_and_a_wrong_exemption_are_named(office, doctor):
    failures, _ = await doctor(HTTPS_PROXY=None)
    assert ["If this network needs a proxy, set HTTPS_PROXY" in line for line in failures] == [True, True]
    (failure,), _ = await doctor(NO_PROXY="acme.test")
    assert "acme.test (the name was not found; NO_PROXY keeps it off the proxy)" in failure


async def test_doctor_finds_the_hosts_that_the_proxy_does_not_allow(world, office, doctor):
    office.blocked = {"wss.slack.test", "files.slack.test"}
    (failure,), output = await doctor()
    assert "Socket Mode will not work: could not connect to wss.slack.test" in failure
    assert "warn  Imports and reports will not work: could not connect to files.slack.test" in output


@pytest.mark.parametrize("host", ["slack.test", "wss.slack.test"])
async def test_a_start_that_waits_for_slack_logs_the_variable(world, office, log, host):
    office.blocked = {host}
    starting = asyncio.create_task(world.start())
    line = await until(lambda: next((each for each in log.lines if f"connect to {host}" in each), None))
    starting.cancel()
    await asyncio.wait([starting])
    assert ("HTTPS_PROXY" in line, "SLACK_API_URL" in line, "ticket" in line) == (True, False, False)


@pytest.mark.parametrize(
    ("url", "exempting", "others"),
    [
        (
            "https://files.slack.com/a",
            "*|slack.com|.slack.com|*.slack.com|SLACK.COM.|slack.com:443|https://slack.com/|*slack*"
            "|localhost, slack.com|<local>;slack.com|::1 10.0.0.0/8 slack.com|'a','slack.com'",
            "|,|.|ack.com|slack.co|slack.com:8443|api.slack.com|10.0.0.0/8|[|a:b:c",
        ),
        ("https://10.1.2.3:8443", "10.1.2.3|10.0.0.0/8|10.*|10.1.2.3:8443", "10.1.2.30|10.2.0.0/16|fd00::/8"),
        ("https://[fd00::1]", "fd00::1|[fd00::1]|[fd00::1]:443|fd00::/8", "fd00::2|[fd00::1]:80"),
    ],
)
def test_each_way_to_write_no_proxy(url, exempting, others):
    forms = [*exempting.split("|"), *others.split("|")]
    direct = [form for form in forms if not Network(https_proxy="proxy.test", no_proxy=form).proxy_for(url)]
    assert direct == exempting.split("|")


PIECES = st.sampled_from(["http://", "://", "a", "1", "ü", "xn--", "²", *":/@.[]%*,-_ \n\udcff"])
JUMBLE = st.lists(PIECES, min_size=1, max_size=8).map("".join)


@given(address=JUMBLE, no_proxy=JUMBLE)
def test_any_text_is_either_usable_or_named(address, no_proxy):
    try:
        proxy = Network(https_proxy=address, no_proxy=no_proxy).proxy_for("https://slack.test")
    except SetupError as error:
        assert str(error).startswith("HTTPS_PROXY")  # noqa: PT017 (either outcome is right)
    else:
        assert not proxy or (URL(proxy.url).raw_host and httpx.Proxy(proxy.url).url.raw_host)
