from typing import Any

from django.conf import settings
from django.core.management import BaseCommand

from grader.installation import how_to_sign_in, prepare_database


class Command(BaseCommand):
    help = "Create or upgrade the database, load the bundled templates, and print how to make the first account."

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database()
        self.stdout.write("\n".join(how_to_sign_in(settings.SITE_URL or "http://127.0.0.1:8000")))
