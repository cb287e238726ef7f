"""Connections to PostgreSQL that notice when the other end has gone silent."""

import time
from typing import Any, TypeVar

import psycopg
import sqlalchemy as sa
from psycopg.abc import PQGen

T = TypeVar("T")

# How long the server may say nothing before a connection gives up.
SILENCE_SECONDS = 10
_CONNECT = {
    "connect_timeout": 5,
    # Behind PgBouncer, the next transaction may run where the statement was never prepared.
    "prepare_threshold": None,
    # Else a database in SQL_ASCII answers in bytes, and cannot even be asked for its encoding.
    "client_encoding": "utf8",
}


class _Watchful(psycopg.Connection[Any]):
    """A connection that gives up when the server stops answering.

    TCP's keep-alives would not do: a proxy or a frozen server still answers those.
    """

    def wait(self, gen: PQGen[T], *args: Any, **kwargs: Any) -> T:
        return super().wait(self._watched(gen), *args, **kwargs)

    def _watched(self, exchange: PQGen[T]) -> PQGen[T]:
        """Pass on the steps of one exchange with the server, and raise if the server stays silent.

        psycopg drives an exchange as a generator: it yields what it waits for on the socket, and is sent
        what became ready.
        """
        heard_at = time.monotonic()
        try:
            wanted = next(exchange)
            while True:
                # The driver wakes us ten times a second, with nothing ready if the socket is quiet.
                if ready := (yield wanted):
                    heard_at = time.monotonic()
                elif time.monotonic() - heard_at > SILENCE_SECONDS:
                    self.pgconn.finish()
                    raise psycopg.OperationalError(f"no answer within {SILENCE_SECONDS} s")
                wanted = exchange.send(ready)
        except StopIteration as end:
            result: T = end.value
            return result


def open_engine(url: str, *, writing: bool, patient: bool) -> sa.Engine:
    engine = sa.create_engine(
        url,
        # Errors are logged, so they must not carry the values of a statement.
        hide_parameters=True,
        pool_pre_ping=True,
        connect_args=_CONNECT,
        # A reader that opens no transaction has no locks to leave behind.
        isolation_level=None if writing or patient else "AUTOCOMMIT",
    )
    if patient:
        return engine

    @sa.event.listens_for(engine, "do_connect")
    def connect(_: object, __: object, args: tuple[Any, ...], kwargs: dict[str, Any]) -> _Watchful:
        return _Watchful.connect(*args, **kwargs)

    if writing:

        @sa.event.listens_for(engine, "begin")
        def begin(connection: sa.Connection) -> None:
            # The first makes the server release our locks if we go silent. The second makes it stop waiting
            # for a lock just before we give up, or each try would leave one more connection waiting.
            connection.exec_driver_sql(
                f"SET LOCAL idle_in_transaction_session_timeout = '{SILENCE_SECONDS}s';"
                f"SET LOCAL lock_timeout = '{SILENCE_SECONDS * 0.9}s'"
            )

    return engine
