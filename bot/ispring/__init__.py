"""A typed, asynchronous client for iSpring Learn. It needs nothing else of the bot to be running."""

from bot.ispring.accounts import UpdateUser
from bot.ispring.add_user import AddUser, RoleGrant
from bot.ispring.client import Client
from bot.ispring.errors import (
    AccountProblem,
    AuthorizationFailed,
    BadInput,
    Duplicate,
    ISpringError,
    NoAnswer,
    NoEndpoint,
    NoSeats,
    NotAllowed,
    NotSent,
    Rejected,
    SubscriptionExpired,
    UnknownFault,
)
from bot.ispring.options import ApiKey, Dialect, Password

__all__ = [
    "AccountProblem",
    "AddUser",
    "ApiKey",
    "AuthorizationFailed",
    "BadInput",
    "Client",
    "Dialect",
    "Duplicate",
    "ISpringError",
    "NoAnswer",
    "NoEndpoint",
    "NoSeats",
    "NotAllowed",
    "NotSent",
    "Password",
    "Rejected",
    "RoleGrant",
    "SubscriptionExpired",
    "UnknownFault",
    "UpdateUser",
]
