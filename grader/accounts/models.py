import unicodedata
from typing import ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models import Q


def folded(name: str) -> str:
    """A login name or email address as it is stored and compared."""
    return unicodedata.normalize("NFKC", name).strip().lower()


class UserManager(BaseUserManager["User"]):
    def known_as(self, name: str) -> models.QuerySet["User"]:
        """At most one account, since a login name holds an @ only when it is the account's own email address."""
        name = folded(name)
        return self.filter(Q(login=name) | Q(email=name)) if name and "\0" not in name else self.none()

    def get_by_natural_key(self, username: str | None) -> "User":
        return self.known_as(username or "").get()


class User(AbstractBaseUser):
    login = models.CharField(max_length=254, unique=True)
    email = models.EmailField(blank=True, db_index=True)
    name = models.CharField(max_length=150)
    is_admin = models.BooleanField(default=False)
    can_teach = models.BooleanField(default=False)  # may create courses and use the bank

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "login"
    EMAIL_FIELD = "email"

    class Meta:
        constraints = [models.UniqueConstraint(fields=["email"], condition=~Q(email=""), name="one_account_per_email")]

    def __str__(self) -> str:
        return self.name
