"""`ispring-bot init`: ask what is not known yet, check each answer, and offer to mend what fails."""

from bot.commands.init.checks import Checks
from bot.commands.init.dialogue import Dialogue
from bot.commands.init.env_questions import EnvQuestions
from bot.commands.init.files import EnvFile, TextFile
from bot.commands.init.mending import Mending, readable_part
from bot.commands.init.policy_questions import write_policy
from bot.config.settings import StorageSettings


def write_settings(url: str | None) -> None:
    policy, env, dialogue = TextFile(StorageSettings.load().bot_config, 0o644), EnvFile(), Dialogue()
    checks = Checks(env, readable_part(policy.text))
    EnvQuestions(env, dialogue, checks, url).run()
    if policy.exists:
        Mending(policy, dialogue, checks).run()
    else:
        write_policy(policy, dialogue, checks)
    print()
