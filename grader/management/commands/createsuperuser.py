from typing import Any

from django.core.management import BaseCommand, CommandError


class Command(BaseCommand):
    help = "Not used: `setup` and `serve` print a link that makes the first account."

    def handle(self, *args: Any, **options: Any) -> None:
        raise CommandError(self.help)
