from django.conf import settings
from django.core.management import CommandError

from grader.accounts.access import password_path
from grader.data_folder import kept_secret
from grader.embedded import EmbeddedCommand
from grader.sample import create_sample_course, sample_accounts


class Command(EmbeddedCommand):
    help = "Serve the site on this machine with a sample course, and print how to sign in."

    def welcome(self, address: str) -> list[str]:
        if not settings.DEMO:
            raise CommandError("Start the demo as `kingpost demo`, so that it keeps its own data.")
        password = kept_secret(settings.DATA_DIR / "sample-password", 8)
        if not sample_accounts():
            create_sample_course(password)
        lines = ["Sign in to the sample course (use a private window for a second person):"]
        for user in sample_accounts():
            if user.check_password(password):
                lines.append(f"  login: {user.login:<12}password: {password}")
            else:
                lines.append(f"  login: {user.login:<12}has its own password; reset: {address}{password_path(user)}")
        return lines
