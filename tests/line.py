"""A line to PostgreSQL that can fail."""

import asyncio
from contextlib import suppress

import sqlalchemy as sa


class Line:
    """A proxy on the loopback address. Only another process may use it: a query here would block it."""

    def __init__(self, database_url):
        self._target = sa.make_url(database_url)
        self._ends, self._silent, self._carriers = set(), set(), set()
        self._is_cut, self._flowing = False, asyncio.Event()
        self._flowing.set()
        self._cues, self._strike, self.has_struck = (), None, False

    async def __aenter__(self):
        self._server = await asyncio.start_server(self._connect, "127.0.0.1", 0)
        port = self._server.sockets[0].getsockname()[1]
        self.url = self._target.set(host="127.0.0.1", port=port, query={}).render_as_string(False)
        return self

    async def __aexit__(self, *_):
        self._server.close()
        self._flowing.set()
        self.cut()
        await asyncio.gather(*self._carriers)

    def cut(self):
        self._is_cut = True
        for end in self._ends:
            end.transport.abort()

    def mend(self):
        self._is_cut = False
        self._flowing.set()

    def hold_back(self):
        """Nothing is lost, but nothing arrives until the line is mended."""
        self._flowing.clear()

    def after(self, *cues, then):
        """Fail just when one connection has carried these bytes, in this order."""
        self._cues, self._strike = cues, then

    def go_silent(self):
        """Neither side hears any more on the connections that are open, not even that the other has left."""
        self._silent |= self._ends

    async def _connect(self, from_client, client):
        self._carriers.add(asyncio.current_task())
        try:
            socket = f"{self._target.query['host']}/.s.PGSQL.5432"
            from_server, server = await asyncio.open_unix_connection(socket)
        except OSError:
            return client.transport.abort()
        self._ends |= {client, server}
        if self._is_cut:
            self.cut()
        return await asyncio.gather(self._carry(from_client, server), self._carry(from_server, client))

    async def _carry(self, source, end):
        heard = 0
        with suppress(OSError):
            while data := await source.read(65536):
                await self._flowing.wait()
                if end not in self._silent and not end.is_closing():
                    end.write(data)
                if self._cues and self._cues[heard] in data and (heard := heard + 1) == len(self._cues):
                    self._cues, self.has_struck = (), True
                    self._strike()
        if end not in self._silent:
            end.close()
