"""The buttons, modals, command word and job that imports add to the bot."""

from bot.features.imports import listeners
from bot.features.imports.job import Previews
from bot.slack.hooks import Hooks, Word
from bot.slack.listeners.interaction import SlackApp
from bot.slack.views.ids import Action, Modal
from bot.store.jobs import Job


def hooks(app: SlackApp) -> Hooks:
    return Hooks(
        buttons={
            Action.NEW_IMPORT: listeners.open_upload,
            Action.SEND_TEMPLATE: listeners.send_template,
            Action.SEND_PREVIEW: listeners.send_preview,
            Action.CORRECT: listeners.open_corrections,
        },
        modals={
            Modal.UPLOAD: listeners.submit_upload,
            Modal.PREVIEW: listeners.confirm,
            Modal.CORRECTIONS: listeners.correct,
        },
        searches={Modal.CORRECTIONS: listeners.suggest_corrections},
        words={
            "import": Word(
                lambda command, _: listeners.open_upload(command),
                "Request many, from a spreadsheet.",
                above="status",
            )
        },
        jobs={Job.PREVIEW: Previews(app.services, app.api).run},
    )
