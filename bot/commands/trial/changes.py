"""Changing one throw-away user in every way that the bot can.

Its login and e-mail stay as they are: the login is how a later run knows that it may delete the user, and an
account may tie the login to the e-mail.
"""

import secrets
from collections.abc import Awaitable, Callable, Iterable
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from functools import partial

from bot.commands.trial.courses import Enroller
from bot.commands.trial.plan import Plan
from bot.commands.trial.record import Changes, Record, Stop
from bot.commands.trial.users import ThrowAways, unknown_password
from bot.domain.account import Account
from bot.domain.changes.creation import Creation
from bot.ispring import (
    AccountProblem,
    BadInput,
    Client,
    ISpringError,
    NotAllowed,
    RoleGrant,
    UnknownFault,
    UpdateUser,
)
from bot.text.normalise import listed
from bot.worker.creation import call_for

# The field that gets a new value in each update. Without that, an update that iSpring ignored would look
# like one that kept everything.
_MARK = "first_name"
# Optional fields that the user is given, so that it shows whether a later update keeps or resets them.
_SPARE_FIELDS = ("last_name", "job_title")
# How far ahead a deactivation is scheduled.
_FAR_DAYS = 3 * 365
Write = Callable[[], Awaitable[None]]


async def try_changes(plan: Plan, users: ThrowAways, record: Record) -> None:
    findings = record.findings
    if not (findings and record.can_read_users):
        return
    dialect, probe = findings.dialect, plan.what_works(findings.failures, parts_clash=findings.parts_clash)

    async def change(sent: Creation, account: Account) -> None:
        client = users.client(dialect)
        # Enrol before the changes. Only an active user can be enrolled, and after a move to another
        # department, one of iSpring's own rules may have enrolled the user already.
        record.enrolling = await Enroller(plan, users, client, record, account).run()
        record.changes = await _Changer(plan, users, client, record, sent, account).run()

    try:
        await users.try_out(dialect, partial(plan.creation, probe, dialect=dialect), change)
    except ISpringError as error:
        raise Stop("The trial could not finish changing a user.", error) from None


class _Changer:
    """Makes each kind of change to one user, and reads the user back after each."""

    def __init__(
        self, plan: Plan, users: ThrowAways, client: Client, record: Record, sent: Creation, account: Account
    ) -> None:
        self._plan, self._users, self._client, self._record = plan, users, client, record
        self._sent, self._id, self._found = sent, account.id, Changes()
        # The user as last read from iSpring.
        self._account = account

    async def run(self) -> Changes:
        listed_fields = {each.name for each in self._plan.directory.all_fields}
        spare = {name: "Trial" for name in _SPARE_FIELDS if name in listed_fields}
        await self._update("a whole update", fields=spare | _filled(self._account))
        await self._groups()
        await self._move()
        await self._password()
        await self._schedule()
        await self._status()
        # This comes last, since it may reset the fields, roles and groups that the other steps need.
        await self._leave_things_out()
        return self._found

    async def _groups(self) -> None:
        if not self._sent.groups:
            self._found.untried.append("groups, because there is none that a user could be given")
            return
        first, held = self._sent.groups[0].id, self._ordinary_groups(self._account)
        remove = partial(self._client.remove_from_groups, self._id, [first])
        await self._expect("leaving a group", remove, replace(self._account, group_ids=held - {first}))
        if not await self._update("joining a group", group_ids=held | {first}):
            return
        if not (second := self._plan.second_group):
            self._found.untried.append("whether sent groups add or replace, because there is only one group")
        elif await self._probe("an update with another group", self._whole(self._account, [second.id])):
            if second.id not in self._account.group_ids:
                self._fail("joining a second group", ": accepted, but the user is not in it")
            elif first in self._account.group_ids:
                self._learn("The groups in an update are added to the user's own.")
            else:
                self._learn("The groups in an update replace the user's own.")

    async def _move(self) -> None:
        if not (target := self._plan.second_department):
            self._found.untried.append("a move, because there is no second department to use")
            return
        move = partial(self._client.move_user, self._id, target.id)
        await self._expect("a move", move, replace(self._account, department_id=target.id), NotAllowed)

    async def _password(self) -> None:
        set_password = partial(self._client.set_password, self._id, unknown_password())
        await self._expect("a new password", set_password, self._account, shows=False)

    async def _schedule(self) -> None:
        cancel = partial(self._client.cancel_schedules, self._id, termination_too=False)
        schedule = partial(self._client.schedule_deactivation, self._id)

        async def anew(day: date) -> None:
            await cancel()
            await schedule(day)

        first, second, third = (
            datetime.now(UTC).date() + timedelta(days=_FAR_DAYS + more) for more in range(3)
        )
        if not await self._expect(
            "scheduling a deactivation", partial(anew, first), self._account, shows=False
        ):
            return
        error = await self._send(partial(schedule, second))
        if error and not isinstance(error, BadInput | UnknownFault):
            self._record.warn("a second schedule on top of the first", error)
            self._found.untried.append("a second schedule on top of the first, because the call failed")
        else:
            self._learn(f"A second schedule on top of the first is {'refused' if error else 'accepted'}.")
        await self._expect(
            "moving a scheduled deactivation", partial(anew, third), self._account, shows=False
        )

    async def _status(self) -> None:
        cancel = partial(self._client.cancel_schedules, self._id)
        await self._expect("cancelling a scheduled deactivation", cancel, self._account, shows=False)
        if not self._account.active:
            self._found.untried.append("deactivation and reactivation, because the user got no seat")
            return
        for what, active in (("deactivation", False), ("reactivation", True)):
            write = partial(self._client.set_active, self._id, active)
            if not await self._expect(what, write, replace(self._account, active=active)):
                return

    async def _leave_things_out(self) -> None:
        """Find out whether an update keeps or resets the fields, roles and groups that it leaves out."""
        before = self._account
        required = {name for name, each in self._plan.directory.fields.items() if each.must_be_sent}
        fields = {name: value for name, value in _filled(before).items() if name in required}
        call = UpdateUser(
            login=before.login, email=before.email, department_id=before.department_id, fields=fields
        )
        if not await self._probe("an update that leaves things out", call):
            return
        after, optional = self._account, _filled(before).keys() - required - {_MARK}
        groups, main = self._ordinary_groups(before), self._sent.access.main_role
        keeps_fields = all(after.fields.get(name) == before.fields[name] for name in optional)
        had_a_role = main.is_administrative and main.id in before.role_ids
        self._left_out("profile fields", had_any=bool(optional), is_kept=keeps_fields)
        self._left_out("roles", had_any=had_a_role, is_kept=after.role_ids == before.role_ids)
        self._left_out("groups", had_any=bool(groups), is_kept=groups <= after.group_ids)

    def _left_out(self, what: str, *, had_any: bool, is_kept: bool) -> None:
        if had_any:
            self._learn(f"An update {'keeps' if is_kept else 'resets'} the {what} that it leaves out.")
        else:
            self._found.untried.append(f"leaving {what} out of an update, because the user had none to lose")

    def _whole(self, account: Account, groups: Iterable[str]) -> UpdateUser:
        """Return an update that sends the whole account as it is, with these groups."""
        added, main = call_for(self._sent, None), self._sent.access.main_role
        managed = added.manageable_department_ids
        return UpdateUser(
            login=account.login,
            email=account.email,
            department_id=account.department_id,
            fields=_filled(account),
            roles=[RoleGrant(id_, managed if id_ == main.id else ()) for id_ in sorted(account.role_ids)],
            role=added.role,
            role_id=added.role_id,
            group_ids=sorted(groups),
        )

    async def _update(
        self, what: str, *, fields: dict[str, str] | None = None, group_ids: frozenset[str] | None = None
    ) -> bool:
        wanted = replace(
            self._account,
            fields=(fields or self._account.fields) | _new_mark(),
            group_ids=group_ids or self._account.group_ids,
        )
        call = self._whole(wanted, self._ordinary_groups(wanted))
        return await self._expect(what, partial(self._client.update_user, self._id, call), wanted)

    async def _expect(
        self, what: str, write: Write, wanted: Account, *excused: type[ISpringError], shows: bool = True
    ) -> bool:
        """Make a change, and return whether it left the user as `wanted`, with nothing else changed.

        An error in `excused` counts as "not tried", and not as a failure. `shows` is False for a change that
        cannot be read back.
        """
        if error := await self._send(write):
            self._refused(what, error, is_excused=isinstance(error, excused))
            return False
        self._account = await self._users.read_until(self._id, lambda now: not self._differences(wanted, now))
        if differences := self._differences(wanted, self._account):
            self._fail(what, f": accepted, but {listed(differences)} did not read back as expected")
            return False
        self._record.passed(
            f"{what}: {'read back as sent' if shows else 'accepted, which no read can confirm'}"
        )
        return True

    async def _probe(self, what: str, call: UpdateUser) -> bool:
        """Send an experimental update, and return whether it took effect.

        The bot sends none like it, so it is no failure if iSpring refuses its content.
        """
        mark = _new_mark()
        call = replace(call, fields={**call.fields, **mark})
        if error := await self._send(partial(self._client.update_user, self._id, call)):
            self._refused(what, error, is_excused=isinstance(error, BadInput | UnknownFault))
            return False
        self._account = await self._users.read_until(self._id, lambda now: mark.items() <= now.fields.items())
        has_acted = mark.items() <= self._account.fields.items()
        if not has_acted:
            self._found.untried.append(f"{what}, because iSpring accepted it and showed no change")
        return has_acted

    async def _send(self, write: Write) -> ISpringError | None:
        """Make the call, and return its error if it fails. It is retried, so it must be safe to repeat."""
        try:
            await self._users.patiently(write)
        except AccountProblem:
            raise
        except ISpringError as error:
            # It may have acted all the same, and the next step starts from what is there.
            self._account = await self._users.read_until(self._id, lambda _: True)
            return error
        return None

    def _differences(self, wanted: Account, now: Account) -> list[str]:
        same = {
            "the login or e-mail": (now.login, now.email) == (wanted.login, wanted.email),
            "the profile fields": _filled(wanted).items() <= now.fields.items(),
            "the department": now.department_id == wanted.department_id,
            "the roles": now.role_ids == wanted.role_ids,
            "the managed department": now.managed_department_ids == wanted.managed_department_ids,
            "the groups": self._ordinary_groups(now) == self._ordinary_groups(wanted),
            "the status": now.active == wanted.active,
        }
        return [what for what, is_same in same.items() if not is_same]

    def _ordinary_groups(self, account: Account) -> frozenset[str]:
        """Return the user's groups without the smart ones, which any change may make it join or leave."""
        return frozenset(id_ for id_ in account.group_ids if self._plan.directory.groups.get(id_))

    def _refused(self, what: str, error: ISpringError, *, is_excused: bool) -> None:
        if is_excused:
            self._record.warn(f"{what}: refused", error)
            self._found.untried.append(f"{what}, because iSpring refused it")
        else:
            self._fail(what, "", error)

    def _fail(self, what: str, how: str, error: ISpringError | None = None) -> None:
        self._record.failed(what + how, error)
        self._found.failures.append(what)

    def _learn(self, behaviour: str) -> None:
        self._record.passed(behaviour)
        self._found.behaviours.append(behaviour)


def _filled(account: Account) -> dict[str, str]:
    return {name: value for name, value in account.fields.items() if value}


def _new_mark() -> dict[str, str]:
    return {_MARK: f"Trial {secrets.token_hex(5)}"}
