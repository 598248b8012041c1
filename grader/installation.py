"""What a new or upgraded site needs before it serves."""

from django.core.management import call_command

from exercises.library import bundled
from grader.accounts.access import first_account_path
from grader.bank.actions import load_library


def prepare_database() -> None:
    call_command("migrate", interactive=False, verbosity=0)
    load_library(bundled())


def how_to_sign_in(address: str) -> list[str]:
    if path := first_account_path():
        return ["There is no account yet. Open this link to make the first; it works once:", f"  {address}{path}"]
    return ["Sign in with your account. If you have lost its password: kingpost changepassword LOGIN"]
