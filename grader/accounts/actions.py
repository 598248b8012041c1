from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from grader.accounts.models import User, folded
from grader.errors import Refused


def create_account(
    *, name: str, login: str = "", email: str = "", password: str | None = None, is_admin: bool = False
) -> User:
    """With no password, nobody can sign in to it until its owner follows a link."""
    email = folded(email)
    login = folded(login) or email
    if not login:
        raise Refused(_("Give a login name or an email address."))
    if "@" in login and email not in ("", login):
        raise Refused(_("A login name can hold an @ only if it is the person's email address."))
    if not name:
        raise Refused(_("There is no such account yet. Give the person's name to make one."))
    user = User(login=login, email=login if "@" in login else email, name=name, is_admin=is_admin, can_teach=is_admin)
    user.set_password(password)
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        raise Refused(_("Another account has that login name or email address.")) from None
    return user


@transaction.atomic
def create_first_account(*, name: str, login: str, email: str, password: str) -> User:
    if User.objects.exists():
        raise Refused(_("The first account has already been made."))
    return create_account(name=name, login=login, email=email, password=password, is_admin=True)


def allow_teaching(user: User) -> None:
    user.can_teach = True
    user.save(update_fields=["can_teach"])
