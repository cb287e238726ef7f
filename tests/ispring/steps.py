"""What the tests of the client share."""

from bot.ispring import AddUser, ApiKey, Client, Password


def connect(server, *, key=False, **options):
    credentials = (
        ApiKey(server.client_id, server.client_secret) if key else Password(server.email, server.password)
    )
    return Client(server.url, credentials, **options)


async def add(server, *, options=None, **given):
    async with connect(server, **options or {}) as client:
        call = AddUser(**{"login": "ana", "department_id": server.account.id_of("Sales"), **given})
        return server.account.users[await client.add_user(call)]
