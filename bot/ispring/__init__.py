"""A typed, asynchronous client for iSpring Learn. It needs nothing else of the bot to be running."""

from bot.domain.plan import Course
from bot.ispring.accounts import UpdateUser
from bot.ispring.add_user import AddUser, RoleGrant
from bot.ispring.client import Client
from bot.ispring.courses import Enrollment, Result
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
    "Course",
    "Dialect",
    "Duplicate",
    "Enrollment",
    "ISpringError",
    "NoAnswer",
    "NoEndpoint",
    "NoSeats",
    "NotAllowed",
    "NotSent",
    "Password",
    "Rejected",
    "Result",
    "RoleGrant",
    "SubscriptionExpired",
    "UnknownFault",
    "UpdateUser",
]
