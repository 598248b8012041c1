from grader.embedded import EmbeddedCommand
from grader.installation import how_to_sign_in


class Command(EmbeddedCommand):
    help = "Serve the site on this machine, with its workers, in one process."

    def welcome(self, address: str) -> list[str]:
        return how_to_sign_in(address)
