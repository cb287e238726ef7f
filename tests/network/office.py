"""A company's network on loopback: its own CA, a proxy, and names that only the proxy knows."""

import asyncio
import socket
import ssl
from base64 import b64encode
from contextlib import AsyncExitStack, suppress
from functools import partial
from urllib.parse import urlsplit

NAMES = ("slack.test", "*.slack.test", "acme.test", "127.0.0.1")


class Office:
    def __init__(self, root, ca_file):
        self.root, self.issuer, self.ca_file = root, root.create_child_ca(), ca_file
        self.tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.present(*NAMES)
        # The hosts to which the proxy has opened a tunnel, and those that resolve without it.
        self.tunnels, self.direct = [], set()
        self.blocked, self.sign_in = set(), None
        # What the proxy says in place of opening a tunnel. It then hangs up, unless it stalls.
        self.answer, self.stalls = None, False
        self.connections = set()
        self._ports, self._servers = set(), AsyncExitStack()

    def present(self, *names, **validity):
        self.issuer.issue_cert(*names, **validity).configure_cert(self.tls)

    async def start(self):
        self.proxy = f"127.0.0.1:{await self._listen(self._tunnel)}"
        self.tls_proxy = f"127.0.0.1:{await self._listen(self._tunnel, ssl=self.tls)}"

    async def publish(self, name, plain_url):
        """Puts a simulator behind TLS, and returns its new address."""
        self._ports.add(port := await self._listen(partial(_relay, urlsplit(plain_url).port), ssl=self.tls))
        return f"https://{name}:{port}"

    async def stop(self):
        for task in self.connections:
            task.cancel()
        await asyncio.gather(*self.connections)
        await self._servers.aclose()

    def resolve(self, real, host, *args, **kwargs):
        """Stands in for getaddrinfo, so that no name is looked up outside this machine."""
        name = host.decode() if isinstance(host, bytes) else host
        if name != "127.0.0.1" and name not in self.direct:
            raise socket.gaierror(socket.EAI_NONAME, "Name or service not known")
        return real("127.0.0.1", *args, **kwargs)

    async def _listen(self, serve, **options):
        async def served(reader, writer):
            self.connections.add(task := asyncio.current_task())
            with suppress(OSError, EOFError, asyncio.CancelledError):
                await serve(reader, writer)
            writer.transport.abort()
            self.connections.discard(task)

        server = await asyncio.start_server(served, "127.0.0.1", 0, **options)
        self._servers.callback(server.close)
        return server.sockets[0].getsockname()[1]

    async def _tunnel(self, reader, writer):
        if await reader.readexactly(8) != b"CONNECT ":
            writer.write(b"HTTP/1.1 400 Bad Request\r\n\r\n")
            return
        head = await reader.readuntil(b"\r\n\r\n")
        host, port = head.split()[0].decode().split(":")
        if self.answer is not None:
            writer.write(self.answer)
            if self.stalls:
                await reader.read()
        elif self.sign_in and b": Basic %b\r\n" % b64encode(self.sign_in.encode()) not in head:
            writer.write(b"HTTP/1.1 407 Proxy Authentication Required\r\nContent-Length: 0\r\n\r\n")
        elif host in self.blocked or int(port) not in self._ports:
            writer.write(b"HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n")
        else:
            self.tunnels.append(host)
            writer.write(b"HTTP/1.1 200 Connection established\r\n\r\n")
            await _relay(int(port), reader, writer)


async def _relay(port, reader, writer):
    far_reader, far_writer = await asyncio.open_connection("127.0.0.1", port)
    try:
        await asyncio.gather(_carry(reader, far_writer), _carry(far_reader, writer))
    finally:
        far_writer.transport.abort()


async def _carry(source, end):
    with suppress(OSError):
        while (data := await source.read(65536)) and not end.is_closing():
            end.write(data)
    if not end.is_closing():
        end.close()
