from datetime import timedelta

import pytest
import time_machine
from django.test import Client
from django.utils import timezone

from grader.accounts.access import first_account_path, password_path
from grader.accounts.actions import create_account
from grader.accounts.models import User
from grader.errors import Refused

pytestmark = pytest.mark.django_db

PASSWORD = "three hinged arch"
NEW = {"new_password1": "moment of area", "new_password2": "moment of area"}


@pytest.fixture
def user():
    return create_account(login="S001", email="S001@Example.edu", name="Zoë", password=PASSWORD)


def sign_in(name, password=PASSWORD):
    return Client().post("/sign-in/", {"username": name, "password": password}).status_code


@pytest.mark.parametrize("name", ["s001", "S001", " s001@example.EDU "])
def test_sign_in_by_login_or_email_in_any_case(user, name):
    assert sign_in(name) == 302


@pytest.mark.parametrize("name", ["", "nobody", "s001\0", "x" * 5000])
def test_other_names_do_not_sign_in(user, name):
    assert sign_in(name) == 200


def test_passwords_are_hashed_with_argon2(user):
    assert user.password.startswith("argon2$")


def test_many_accounts_can_have_no_email():
    assert [create_account(login=login, name="A").email for login in ("a", "b")] == ["", ""]


@pytest.mark.parametrize(
    "names",
    [
        {"login": "s001"},
        {"login": "x", "email": "s001@example.edu"},
        {"login": "s001@example.edu"},
        {"login": "a@example.edu", "email": "b@example.edu"},
        {},
    ],
)
def test_a_name_never_means_two_accounts(user, names):
    with pytest.raises(Refused):
        create_account(name="Other", **names)


def test_guessing_pauses_one_account_but_not_the_hall_behind_its_address(user):
    create_account(login="neighbour", name="Neighbour", password=PASSWORD)
    for name in ["s001", "S001@example.edu"] * 5:
        sign_in(name, "guess")
    assert (sign_in("s001"), sign_in("neighbour")) == (429, 302)
    with time_machine.travel(timezone.now() + timedelta(minutes=11)):
        assert sign_in("s001") == 302


def test_change_password(user, client):
    client.post("/sign-in/", {"username": "s001", "password": PASSWORD})
    client.post("/password/", {"old_password": PASSWORD} | NEW)
    assert (sign_in("s001"), sign_in("s001", "moment of area")) == (200, 302)


def test_a_password_link_signs_in_and_works_once(client):
    link = password_path(create_account(login="new", name="New"))
    assert "Your work" in client.post(client.get(link).url, NEW, follow=True).text
    assert "no longer works" in Client().get(link, follow=True).text


def test_the_first_account_needs_the_printed_link_which_works_once(client):
    link, fields = first_account_path(), {"name": "Head", "login": "head", "password": PASSWORD}
    assert client.post("/first-account/guess/", fields).status_code == 404
    assert "New course" in client.post(link, fields, follow=True).text
    assert Client().post(link, fields | {"login": "second"}).status_code == 404
    assert User.objects.get().is_admin


def test_the_first_account_refuses_a_weak_password(client):
    assert "too short" in client.post(first_account_path(), {"name": "A", "login": "a", "password": "abc"}).text
