"""The ways in which one iSpring account may differ from another."""

from dataclasses import dataclass
from typing import Literal


@dataclass
class Readings:
    """Where iSpring's documents are silent or disagree, each reading can be played."""

    namespace: Literal["http", "https"] = "http"
    soap_action: str = "AddUser"
    roles_item: str = "userRole"
    # "plural" is the EU pages, on which a publisher is a Course Author and manages no departments.
    role_names: Literal["singular", "plural"] = "singular"
    list_values: Literal["name", "value"] = "name"
    fault_status: int = 500
    invites_by_default: bool = False
    past_the_seats: Literal["fault", "inactive"] = "fault"
    filters: Literal["any case", "exact", "ignored"] = "any case"
    # As real clients describe replies: wrapped, with fields in a list and flags as text.
    as_clients_see_it: bool = False
    drops: frozenset[str] = frozenset()
    has_soap: bool = True
    has_rest: bool = True
    page_size: int = 1000
    strong_passwords: bool = False
    unknown_role: Literal["fault", "learner"] = "fault"
    # The page of POST /user calls the e-mail optional. The specification requires it, perhaps only as a key.
    rest_email: Literal["optional", "present", "filled"] = "optional"
    # The pages' samples are XML. A web page is what a gateway puts in the place of an error.
    errors_as: Literal["json", "xml", "text", "html"] = "json"
    unknown_user_status: int = 400
    # The page's sample has a single user inside `userProfile`.
    wraps_one_user: bool = False
    null_lists: bool = False
    endless_pages: bool = False
    compresses: bool = False
    has_tokens: bool = True
    tells_expiry: bool = True
    soap_takes_tokens: bool = True
    # "reset": an update empties the profile fields and groups that it leaves out, and no role means Learner.
    omitted: Literal["kept", "reset"] = "kept"
    sent_groups: Literal["added", "replace"] = "added"
    write_status: Literal[200, 204] = 200
    nothing_to_cancel: Literal["ok", "fault"] = "ok"
    second_schedule: Literal["replaces", "fault"] = "replaces"
    # An enrolment in a learning track is listed under the track's own id, or once for each of its courses.
    tracks: Literal["own", "courses"] = "own"
