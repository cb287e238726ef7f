"""Taking one person out of every table, in one transaction. The decisions stay, under a stand-in."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from bot.domain.changes.base import AccountChange
from bot.domain.errors import SetupError
from bot.domain.states import OPEN, Problem, State, can_retry
from bot.features.privacy import audit_guard, erasure
from bot.features.privacy.identify import Subject, identify, named_anywhere, named_in_own_requests
from bot.features.privacy.identities import StoredIdentity, known_as
from bot.features.privacy.retention_store import AUDITED_CELLS
from bot.store.queries import CHANGE_JSON, Row
from bot.store.tables import audit, items, leavers, messages, requests, terms
from bot.text.normalise import fold

_NO_RETRY = "This person was forgotten, so it cannot be sent again."
_NAMED_THEM = "It named a person who was forgotten, so it cannot be sent again."
# What the operator is told to do about an open item that names the person, by its state.
_FIXES = {
    State.AWAITING_APPROVAL: "Have its requester cancel it or an approver decide it",
    State.UNCONFIRMED: "Wait for its outcome, or have an approver settle it",
}
_ITEMS = sa.select(
    items.c.change.label("change"),
    sa.func.coalesce(items.c.account_id, items.c.user_id, "").label("account"),
    *items.c["id", "request_id", "state", "problem", "detail", "warnings", "baseline", "user_id"],
)
# The columns that are emptied in the person's own items.
_CLEARED = ("sealed_password", "login_claim", "email_claim", "account_claim", "account_id")


@dataclass(frozen=True, slots=True)
class Changed:
    """How many rows of each table were rewritten."""

    items: int
    requests: int
    audit_rows: int


def lock_out_writers(connection: sa.Connection) -> None:
    """Keep the running bot from writing until this transaction ends.

    SQLite has one writer at a time anyway. On PostgreSQL, the tables are locked in the order in which the bot
    takes them, to avoid a deadlock.
    """
    if connection.dialect.name == "postgresql":
        connection.exec_driver_sql("SET LOCAL lock_timeout = '10s'")
        connection.exec_driver_sql("LOCK uploads, requests, people, messages, audit, terms IN EXCLUSIVE MODE")


def find(connection: sa.Connection, key: str, name: str) -> Subject:
    """Return the person who has the login or e-mail `key`, with all the items that are about them."""
    identities = []
    for row in _stream(connection, _ITEMS.order_by(items.c.id)):
        # A failed change may have been partly made, in which case it has warnings.
        took_effect = row.state == State.DONE or bool(row.warnings)
        for each in known_as(CHANGE_JSON.validate_json(row.change), took_effect=took_effect):
            identities.append(StoredIdentity(row.id, row.request_id, State(row.state), row.account, *each))
    actors = connection.scalars(sa.select(audit.c.actor_name).distinct()).all()
    return identify(key, identities, name=name, actors=actors)


class Forgetting:
    """One run of `forget`: it rewrites the person's own rows, and their mentions in everyone else's."""

    def __init__(self, connection: sa.Connection, person: Subject, stand_in: str) -> None:
        self._connection, self._person, self._stand_in = connection, person, stand_in
        self._ids = {each.id for each in person.identities}
        self._rows = connection.execute(_ITEMS.where(items.c.id.in_(self._ids))).all()
        changes = [CHANGE_JSON.validate_json(row.change) for row in self._rows]
        # Two searches for the person: a strict one for any text, and a wider one for texts about them.
        self.anywhere = named_anywhere(person, changes)
        self._in_own_requests = named_in_own_requests(person, changes)
        self._logins = {(each.request_id, each.login) for each in person.identities if each.login}
        self._own_texts = self._texts_about_them()
        self._own_requests = {id_ for id_, _ in self._own_texts}
        # The ids of the requests that this run has changed.
        self._touched: set[str] = set()
        # Whether someone else's change asked for the person's login or e-mail as its new one.
        self._was_asked_for = False
        # How many end dates of their accounts are still on record after `run`.
        self.ends_to_come = 0

    @property
    def is_known(self) -> bool:
        """Whether `run` found the person, if only as the new login or e-mail in another account's change."""
        return bool(self._own_requests) or self._was_asked_for

    def run(self) -> Changed:
        """Rewrite every table. Raise SetupError if an open item names the person."""
        changed = Changed(
            self._rewrite(items, [*map(self._own_item, self._rows), *self._other_items()]),
            self._rewrite(requests, list(self._requests())),
            self._rewrite_the_trail(),
        )
        self._unlink_denials()
        self._unlink_end_dates()
        waiting = self._connection.scalars(sa.select(leavers.c.email).where(leavers.c.email.is_not(None)))
        theirs = [email for email in waiting if fold(email) in self._person.keys]
        self._connection.execute(leavers.delete().where(leavers.c.email.in_(theirs)))
        # Clear the messages' hashes, since a guess at the name could be tested against them.
        self._connection.execute(
            messages.update().where(messages.c.request_id.in_(self._touched)).values(digest="")
        )
        return changed

    def record(self, now: float) -> None:
        """Add the audit row which says that someone was forgotten."""
        row = {"at": now, "actor_name": "ispring-bot", "action": "forgotten", "login": self._stand_in}
        blank = dict.fromkeys(("request_id", "actor", "state", "access"), "")
        self._connection.execute(audit.insert(), {**row, **blank, "why": "ispring-bot forget was run"})

    def _unlink_denials(self) -> None:
        """Remove the links between their denied items and the requests that followed them.

        An edited request may have another login, which would give away who the stand-in is.
        """
        linked = items.c.follows.in_(self._ids) | (items.c.id.in_(self._ids) & items.c.follows.is_not(None))
        unlinking = items.update().where(linked).values(follows=None).returning(items.c.request_id)
        self._touched.update(self._connection.scalars(unlinking))

    def _unlink_end_dates(self) -> None:
        """Remove the links from their accounts' end dates to requests.

        The dates stay, since a role must still end on its day. They hold the account's id, so a link would
        give away who the stand-in is.
        """
        accounts = {row.account for row in self._rows}
        unlinking = terms.update().where(terms.c.account_id.in_(accounts))
        self.ends_to_come = self._connection.execute(
            unlinking.values(request_id="", ending_request=None)
        ).rowcount

    def _texts_about_them(self) -> set[tuple[str, str]]:
        """Return the reasons and details that were written about them, each with its request's id.

        They are matched by text, since an import's reason, and that of "Deny all", has a copy on everybody's
        row.
        """
        texts = {(row.request_id, row.detail) for row in self._rows}
        # From the audit trail, take only what people typed. The wider search is not needed for the bot's own
        # sentences, and would damage them: for the login "new.user" it replaces every "new" and "user".
        typed = sa.case((audit.c.action.in_(("submitted", "denied")), audit.c.why), else_="").label("why")
        for row in _stream(self._connection, sa.select(audit.c.request_id, audit.c.login, typed).distinct()):
            if self._is_theirs(row):
                texts.add((row.request_id, row.why))
        own = requests.c.id.in_({id_ for id_, _ in texts})
        reasons = self._connection.execute(sa.select(requests.c.id, requests.c.reason).where(own))
        return texts | {(row.id, row.reason) for row in reasons}

    def _is_theirs(self, entry: Row) -> bool:
        """Return whether an audit row is about the person, and not an earlier holder of their login."""
        login = fold(entry.login)
        if (entry.request_id, login) in self._person.inherited:
            return False
        return login in self._person.keys or (entry.request_id, login) in self._logins

    def _scrubbed(self, text: str, request_id: str = "") -> str:
        """Return the text with the stand-in for each mention. In a text about them, more words count."""
        mentions = self._in_own_requests if (request_id, text) in self._own_texts else self.anywhere
        return mentions.replaced(text, self._stand_in) if text and mentions.may_be_in(text) else text

    def _own_item(self, row: Row) -> dict[str, object]:
        """Return the new column values for an item that is about the person."""
        state = self._require_ended(row)
        change = erasure.after_forgetting(CHANGE_JSON.validate_json(row.change), state, self._stand_in)
        values = {
            "id": row.id,
            "change": CHANGE_JSON.dump_json(change).decode(),
            "detail": erasure.detail_left(self._scrubbed(row.detail, row.request_id), state),
            "warnings": list(map(self._scrubbed, row.warnings)),
            "baseline": [],
            # The account's id would give away who the stand-in is. It is replaced and not cleared, since an
            # item with none reads as settled by hand.
            "user_id": self._stand_in if row.user_id else row.user_id,
            **dict.fromkeys(_CLEARED),
        }
        return values | _without_retry(row, _NO_RETRY)

    def _other_items(self) -> Iterator[dict[str, object]]:
        """Yield the new column values for each of other people's items that mentions the person."""
        for row in _stream(self._connection, _ITEMS):
            if row.id in self._ids:
                continue
            values: dict[str, object] = {}
            if (detail := self._scrubbed(row.detail, row.request_id)) != row.detail:
                values["detail"] = detail
            if (warnings := list(map(self._scrubbed, row.warnings))) != row.warnings:
                values["warnings"] = warnings
            if any(self._scrubbed(value) != value for _, value in row.baseline):
                self._require_ended(row)
                values["baseline"] = []
            if values := values | self._other_change(row):
                self._touched.add(row.request_id)
                yield {"id": row.id, **values}

    def _other_change(self, row: Row) -> dict[str, object]:
        """Return the columns to rewrite if someone else's change mentions the person, or else {}."""
        before, keys = CHANGE_JSON.validate_json(row.change), self._person.keys
        after = erasure.without_mentions(before, State(row.state), self._scrubbed, keys, self._stand_in)
        if after == before:
            return {}
        self._require_ended(row)
        values: dict[str, object] = {"change": CHANGE_JSON.dump_json(after).decode()}
        if not isinstance(after, AccountChange):
            return values
        self._was_asked_for |= after.addresses != before.addresses
        # Retry would write the stand-in over a real value in iSpring.
        return values | _without_retry(row, _NAMED_THEM)

    def _require_ended(self, row: Row) -> State:
        """Return the item's state and note its request as changed. Raise SetupError if it is still open."""
        if (state := State(row.state)) in OPEN:
            fix = _FIXES.get(state, "Wait for its outcome, or have its requester cancel it")
            raise SetupError(
                f"Request {row.request_id} names this person and is still open ({state.words}). "
                f"{fix}, then run this again. Nothing was changed."
            )
        self._touched.add(row.request_id)
        return state

    def _requests(self) -> Iterator[dict[str, object]]:
        """Yield the new column values for each request that mentions the person."""
        for row in _stream(self._connection, sa.select(*requests.c["id", "submission", "reason", "source"])):
            is_own = row.id in self._own_requests
            mentions = self._in_own_requests if is_own else self.anywhere
            # The submission of a new account's form is the form's id, a space, and the login.
            form, has_login, _ = row.submission.partition(" ")
            source = mentions.replaced_in_file_name(row.source, self._stand_in) if row.source else row.source
            values = {
                "id": row.id,
                # Put the request's id in place of the login. The column is unique, and one form may have been
                # sent for two of their logins.
                "submission": f"{form} {row.id}" if is_own and has_login else row.submission,
                "reason": self._scrubbed(row.reason, row.id),
                "source": source,
            }
            if values != row._asdict():
                self._touched.add(row.id)
                yield values

    def _rewrite_the_trail(self) -> int:
        columns = audit.c["id", "request_id", "login", "access", "why", "actor_name"]
        query = sa.select(*columns, AUDITED_CELLS.label("has_cells"))
        rows = [values for row in _stream(self._connection, query) if (values := self._audit_row(row))]
        with audit_guard.lifted(self._connection):
            return self._rewrite(audit, rows)

    def _audit_row(self, row: Row) -> dict[str, object] | None:
        """Return the new column values for an audit row, or None if it stays as it is."""
        values = {"why": self._scrubbed(row.why, row.request_id)}
        if self._is_theirs(row):
            values |= {"login": self._stand_in, "access": "" if row.has_cells else row.access}
        elif row.has_cells:
            values |= {"login": self._scrubbed(row.login), "access": self._scrubbed(row.access)}
        if " " in row.actor_name and fold(row.actor_name) in self._person.names:
            values["actor_name"] = self._stand_in
        is_changed = any(getattr(row, name) != value for name, value in values.items())
        return {"id": row.id, **values} if is_changed else None

    def _rewrite(self, table: sa.Table, rows: list[dict[str, object]]) -> int:
        statement = table.update().where(table.c.id == sa.bindparam("this"))
        for values in rows:
            self._connection.execute(statement, {"this": values.pop("id"), **values})
        return len(rows)


def _without_retry(row: Row, why: str) -> dict[str, str]:
    """Return the columns that take Retry away from an item, if it has it. The trail keeps the old problem."""
    return {"problem": Problem.OUTDATED, "detail": why} if can_retry(row.state, row.problem) else {}


def _stream(connection: sa.Connection, query: sa.Select[*tuple[Any, ...]]) -> Iterator[Row]:
    """Yield a query's rows, fetching a batch at a time.

    Callers compare the text in Python and not in SQL, because SQLite ignores case only for ASCII letters.
    """
    with connection.execute(query.execution_options(yield_per=1000)) as rows:
        yield from rows
