"""The ids that Slack sends back to the bot. Posted messages and open modals hold them, so none may change."""

from enum import StrEnum

from bot.domain.policy import Power


class Action(StrEnum):
    """The `action_id` of each button, and of each menu that has a listener of its own."""

    APPROVE = "approve"
    APPROVE_AS_LEARNER = "approve_as_learner"
    DENY = "deny"
    REVIEW = "review"
    EARLIER_ROWS = "earlier_rows"
    LATER_ROWS = "later_rows"
    RETRY_FOR_SEATS = "retry_for_seats"
    CANCEL = "cancel"
    RETRY = "retry"
    EDIT = "edit"
    DETAILS = "details"
    SHOW_PASSWORD = "show_password"  # noqa: S105 (not a password)
    SEND_REPORT = "send_report"
    IT_EXISTS = "it_exists"
    IT_IS_MISSING = "it_is_missing"
    NEW_REQUEST = "new_request"
    NEW_IMPORT = "new_import"
    PREVIOUS_PAGE = "previous_page"
    NEXT_PAGE = "next_page"
    PRESET = "preset"
    PERSON = "person"
    MORE_FIELDS = "more_fields"
    SEND_TEMPLATE = "send_template"
    SEND_PREVIEW = "send_preview"
    CORRECT = "correct"
    CHANGE = "change"
    DEACTIVATE = "deactivate"
    REACTIVATE = "reactivate"
    UNDO_DEACTIVATION = "undo_deactivation"
    TAKE_OFFER = "take_offer"
    ACCOUNT_ROLES = "account_roles"
    ENROL = "enrol"
    MOVE = "move"
    KEEP = "keep"
    EXTEND = "extend"
    EXTEND_ROLE = "extend_role"
    SEATS = "seats"
    EARLIER_ACCOUNTS = "earlier_accounts"
    LATER_ACCOUNTS = "later_accounts"
    SEND_OVERVIEW = "send_overview"


class Modal(StrEnum):
    """The `callback_id` of each modal."""

    REQUEST = "request"
    DENIAL = "denial"
    REVIEW = "review"
    UPLOAD = "upload"
    PREVIEW = "preview"
    CORRECTIONS = "corrections"
    WHOSE_ACCOUNT = "whose_account"
    ALTERATION = "alteration"
    DEACTIVATION = "deactivation"
    ENROLMENT = "enrolment"
    MOVE = "move"
    SEATS = "seats"
    ADMINS = "admins"


# The buttons beside an account. Their value is its id.
ACCOUNT_ACTIONS = {
    Power.CHANGE: Action.CHANGE,
    Power.DEACTIVATE: Action.DEACTIVATE,
    Power.REACTIVATE: Action.REACTIVATE,
    Power.ENROL: Action.ENROL,
}
