"""The ways in which one iSpring account may differ from another."""

from dataclasses import dataclass
from typing import Literal


@dataclass
class Readings:
    """Switches for how the simulator behaves where iSpring's documents are silent or disagree.

    A "reading" is one way to understand those documents, and so one value of a switch. Tests run the bot
    against each.
    """

    namespace: Literal["http", "https"] = "http"
    soap_action: str = "AddUser"
    roles_item: str = "userRole"
    # "plural" follows the EU documentation, where a publisher is a Course Author and manages no departments.
    role_names: Literal["singular", "plural"] = "singular"
    # Whether a list field is set by an option's name (its key) or by its value (its text).
    list_values: Literal["name", "value"] = "name"
    # The HTTP status of a SOAP fault.
    fault_status: int = 500
    invites_by_default: bool = False
    # With no seat free, a new user is refused, or is created inactive.
    past_the_seats: Literal["fault", "inactive"] = "fault"
    # How a list's filters, such as logins[], are matched.
    filters: Literal["any case", "exact", "ignored"] = "any case"
    # Reply as other API clients expect, not as specified: wrapped, with fields in a list and flags as text.
    as_clients_see_it: bool = False
    # Parameters that are accepted and then silently ignored.
    drops: frozenset[str] = frozenset()
    has_soap: bool = True
    has_rest: bool = True
    page_size: int = 1000
    strong_passwords: bool = False
    unknown_role: Literal["fault", "learner"] = "fault"
    # The help page of POST /user calls the e-mail optional. The specification requires it, if only empty.
    rest_email: Literal["optional", "present", "filled"] = "optional"
    # The format of REST errors. The help pages show XML, and a gateway may answer with a web page instead.
    errors_as: Literal["json", "xml", "text", "html"] = "json"
    unknown_user_status: int = 400
    # Put a single user inside `userProfile`, as the help page's sample does.
    wraps_one_user: bool = False
    # Send null for an empty list.
    null_lists: bool = False
    # Give every page of a list a token for a next page, even the last.
    endless_pages: bool = False
    compresses: bool = False
    has_tokens: bool = True
    tells_expiry: bool = True
    soap_takes_tokens: bool = True
    # "reset": an update empties the profile fields and groups that it leaves out, and no role means Learner.
    omitted: Literal["kept", "reset"] = "kept"
    # Whether the groups in an update are added to the user's groups, or replace them.
    sent_groups: Literal["added", "replace"] = "added"
    write_status: Literal[200, 204] = 200
    # The answers to cancelling a scheduled end where there is none, and to scheduling one where there is.
    nothing_to_cancel: Literal["ok", "fault"] = "ok"
    second_schedule: Literal["replaces", "fault"] = "replaces"
    # An enrolment in a learning track is listed under the track's own id, or once for each of its courses.
    tracks: Literal["own", "courses"] = "own"
