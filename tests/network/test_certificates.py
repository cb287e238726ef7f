"""Both clients trust the system's authorities and the company's, and no others."""

import ssl
from datetime import UTC, datetime

import pytest
import trustme

from bot.ispring import Client, NotSent, Password
from bot.network import Network
from bot.network.certificates import trusted
from tests.network.office import NAMES


@pytest.fixture
def system_file(monkeypatch, tmp_path):
    """Stands in for the file of the system's authorities."""
    paths = ssl.get_default_verify_paths()._replace(openssl_cafile=str(path := tmp_path / "system.pem"))
    monkeypatch.setattr(ssl, "get_default_verify_paths", lambda: paths)
    trusted.cache_clear()
    yield path
    trusted.cache_clear()


FORMS = {
    "DER": lambda office: ssl.PEM_cert_to_DER_cert(office.ca_file.read_text()),
    "Notepad": lambda office: f"# Büro\n{office.ca_file.read_text()}".replace("\n", "\r\n").encode(
        "utf-8-sig"
    ),
    "PowerShell": lambda office: office.ca_file.read_text().encode("utf-16"),
    "trusted": lambda office: office.ca_file.read_bytes().replace(b"CERTIFICATE-", b"TRUSTED CERTIFICATE-"),
    "no root": lambda office: office.issuer.cert_pem.bytes(),
}


@pytest.mark.parametrize("form", FORMS)
async def test_each_form_of_a_company_s_certificate(world, office, doctor, form):
    (world.folder / f"{form}.cer").write_bytes(FORMS[form](office))
    assert (await doctor(SSL_CERT_FILE=f"~/{form}.cer", HOME=str(world.folder)))[0] == []


@pytest.mark.parametrize(
    ("variable", "form"),
    [("SSL_CERT_DIR", "missing:{folder}"), ("SSL_CERT_DIR", "{file}"), ("SSL_CERT_FILE", "{folder}")],
)
async def test_either_variable_takes_a_file_or_a_folder(office, doctor, variable, form):
    value = form.format(file=office.ca_file, folder=office.ca_file.parent)
    assert (await doctor(**{"SSL_CERT_FILE": None, variable: value}))[0] == []


async def test_the_system_s_authorities_count_beside_another_file(world, office, doctor, system_file):
    office.root.cert_pem.write_to_path(system_file)
    trustme.CA().cert_pem.write_to_path(world.folder / "other.pem")
    for setting in (None, "other.pem", "system.pem"):
        assert (await doctor(SSL_CERT_FILE=setting))[0] == []


async def test_where_the_system_has_no_such_file_truststore_is_asked(office, doctor, system_file):
    assert type(Network().certificates()).__module__.startswith("truststore")
    assert (await doctor())[0] == []
    assert len((await doctor(SSL_CERT_FILE=None))[0]) == 2


@pytest.mark.parametrize(
    ("names", "validity", "is_known", "words"),
    [
        (NAMES, {}, False, "set SSL_CERT_FILE to its CA certificate"),
        (["other.test"], {}, True, "Hostname mismatch"),
        (NAMES, {"not_after": datetime(2001, 1, 1, tzinfo=UTC)}, True, "has expired; check the address"),
    ],
)
async def test_both_clients_refuse_a_bad_certificate(world, office, doctor, names, validity, is_known, words):
    office.present(*names, **validity)
    cert_file = str(office.ca_file) if is_known else ""
    failures, _ = await doctor(SSL_CERT_FILE=cert_file)
    network = Network(https_proxy=office.proxy, ssl_cert_file=cert_file)
    async with Client(world.ispring.url, Password("a@example.com", "secret"), network=network) as ispring:
        with pytest.raises(NotSent) as caught:
            await ispring.check_soap()
    assert [words in line for line in (*failures, str(caught.value))] == [True] * 3
    assert world.slack.calls == world.ispring.calls == []


@pytest.mark.parametrize("variable", ["SSL_CERT_FILE", "SSL_CERT_DIR"])
async def test_what_is_no_certificate_gets_one_line(world, doctor, variable):
    (world.folder / "folder").mkdir()
    (world.folder / "empty.pem").touch()
    (world.folder / "cut.pem").write_text("-----BEGIN CERTIFICATE-----\nMIIB\n-----END CERTIFICATE-----\n")
    trustme.CA().private_key_pem.write_to_path(world.folder / "key.pem")
    for name in ("folder", "empty.pem", "cut.pem", "key.pem", "missing.pem", "~nobody-at-all/ca.pem"):
        (failure,), _ = await doctor(**{variable: name})
        assert failure.startswith(f"FAIL  {variable}: ")
        assert f"{name}' {'holds no' if (world.folder / name).exists() else 'cannot be read'}" in failure


async def test_run_stops_with_one_line(world):
    world.env["SSL_CERT_FILE"] = "missing.pem"
    code, _, error = await world.cli("run")
    assert (code, len(error.splitlines()), "SSL_CERT_FILE" in error) == (2, 1, True)
