import re

import pytest
from playwright.sync_api import expect

from lifecourse.service.accounts.credentials import revoke
from lifecourse.service.accounts.tables import credentials
from tests.browser.accessibility import assert_accessible
from tests.support.accounts import PASSWORD, AccountsServer, bearer, sign_in
from tests.support.processes import free_port
from tests.support.provider import register, running_provider
from tests.support.scenarios import SINGLE

NEW_PASSWORD = "four quite unrelated words"


@pytest.fixture(scope="module")
def provider():
    with running_provider() as client:
        yield client


@pytest.fixture(scope="module")
def server(tmp_path_factory, provider):
    port = free_port()
    settings = register(provider, f"http://127.0.0.1:{port}") | {"oidc_role": "analyst"}
    with AccountsServer(tmp_path_factory.mktemp("accounts"), port=port, workers=0, **settings) as started:
        started.add_user("admin", "admin")
        yield started


@pytest.fixture
def visitor(browser, server, provider):
    """A tab that may also go to the provider, whose pages get nothing that they ask of other hosts."""
    with browser.new_context(base_url=server.url) as context:
        ours = (f"{server.url}/", f"{provider.base_url}/")
        context.route(lambda url: not url.startswith(ours), lambda route: route.abort())
        yield context.new_page()


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def field(page, label):
    return page.get_by_label(label, exact=True)


def forget_refusals(console_errors, status):
    """The browser logs every refused request."""
    console_errors[:] = [each for each in console_errors if f"status of {status}" not in each]


def end_sign_ins(server):
    with server.open_database() as database, database.writing() as connection:
        revoke(connection, credentials.c.kind == "sign_in")


def authorise(page, subject):
    page.get_by_placeholder("sub").fill(subject)
    button(page, "Authorize").click()


def test_signing_in_opens_the_page_asked_for_and_signing_out_leaves_nothing(page, server, console_errors):
    page.goto("/account?page=2")
    field(page, "Username").fill("analyst")
    field(page, "Password").fill("a wrong guess")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("The username or the password is wrong.")
    assert_accessible(page)
    forget_refusals(console_errors, 401)
    field(page, "Password").fill(PASSWORD)
    button(page, "Sign in").click()
    expect(page.get_by_role("heading", name="Your account")).to_be_visible()
    assert (page.url, page.evaluate("document.cookie")) == (f"{server.url}/account?page=2", "")

    other_tab = page.context.new_page()
    other_tab.goto("/account")
    expect(button(other_tab, "Account: analyst")).to_be_visible()
    for tab in (page, other_tab):
        tab.evaluate("for (const each of [localStorage, sessionStorage]) each['lifecourse.a'] = each.b = 1")
    button(page, "Account: analyst").click()
    expect(page.get_by_role("menuitem")).to_have_text(["Account and tokens", "Sign out"])
    assert_accessible(page)
    page.get_by_role("menuitem", name="Sign out").click()
    for tab in (page, other_tab):
        expect(tab.get_by_role("heading", name="Sign in to Lifecourse")).to_be_visible()
        assert tab.evaluate("[localStorage, sessionStorage].map(Object.keys)") == [["b"], ["b"]]


def test_what_was_sent_as_a_sign_in_ended_goes_through_after_the_next(page, server, console_errors):
    sign_in(page, "analyst")
    page.goto("/account")
    field(page, "Current password").fill("half typed")
    button(page, "New token").click()
    field(page, "Name").fill("Budget workbook")
    page.get_by_role("checkbox", name="Read only").check()
    assert_accessible(page)
    end_sign_ins(server)
    button(page, "Make token").click()
    renewal = page.get_by_role("dialog", name="Sign in again")
    field(renewal, "Password").fill(PASSWORD)
    assert_accessible(page)
    button(renewal, "Sign in").click()
    forget_refusals(console_errors, 401)

    secret = field(page, "Your token").input_value()
    assert server.api.get("/me", headers=bearer(secret)).json()["may_write"] is False
    assert_accessible(page)
    button(page, "Done").click()
    expect(field(page, "Current password")).to_have_value("half typed")
    expect(page.get_by_role("row", name="Budget workbook")).to_have_count(1)
    assert_accessible(page)
    button(page, "Revoke: Budget workbook").click()
    button(page, "Revoke").click()
    expect(page.get_by_role("row", name="Budget workbook")).to_contain_text("Revoked")
    assert server.api.get("/me", headers=bearer(secret)).status_code == 401


def test_an_admin_looks_after_a_user_who_then_changes_their_password(page, console_errors):
    sign_in(page, "admin")
    page.goto("/users")
    button(page, "Add a user").click()
    field(page, "Name").fill("<b>Newcomer</b>")
    field(page, "Username").fill("analyst")
    field(page, "First password").fill(NEW_PASSWORD)
    button(page, "Add").click()
    expect(page.get_by_text("is taken")).to_be_visible()
    forget_refusals(console_errors, 422)
    assert_accessible(page)
    field(page, "Username").fill("newcomer")
    button(page, "Add").click()
    button(page, "Edit: newcomer").click()
    page.get_by_role("radio", name="Viewer").check()
    assert_accessible(page)
    button(page, "Save").click()
    expect(page.get_by_role("row", name="<b>Newcomer</b>")).to_contain_text("Viewer")
    expect(button(page, "Edit: newcomer")).to_be_focused()
    field(page, "Find a user").fill("newc")
    expect(page.get_by_role("row")).to_have_count(2)
    expect(page).to_have_url(re.compile(r"/users\?q=newc$"))
    assert_accessible(page)
    button(page, "Reset password: newcomer").click()
    field(page, "New password").fill(PASSWORD)
    button(page, "Reset").click()
    expect(page.get_by_text("Reset the password of <b>")).to_be_visible()

    sign_in(page, "newcomer")
    page.reload()
    expect(page.get_by_text("Only an admin can look after users.")).to_be_visible()
    page.goto("/account")
    field(page, "Current password").fill(PASSWORD)
    field(page, "New password").fill(NEW_PASSWORD)
    button(page, "Change password").click()
    expect(page.get_by_text("Your password is changed.")).to_be_visible()


def test_sharing_a_run(page, server):
    colleague, viewer = server.add_user("colleague", name="A colleague"), server.add_user("viewer", "viewer")
    path = f"/runs/{server.submit(SINGLE)}"
    sign_in(page, "analyst")
    page.goto(path)

    def seen_after_saving():
        button(page, "Save").click()
        expect(page.get_by_role("dialog")).to_have_count(0)
        return [client.get(path).is_success for client in (colleague, viewer)]

    button(page, "Share").click()
    field(page, "Find a colleague").fill("coll")
    page.get_by_role("checkbox", name="A colleague").check()
    expect(page.get_by_text("You and one colleague will see it.")).to_be_visible()
    assert_accessible(page)
    assert seen_after_saving() == [True, False]
    button(page, "Share").click()
    expect(page.get_by_role("checkbox", name="A colleague")).to_be_checked()
    page.get_by_role("checkbox", name="The whole department").check()
    assert seen_after_saving() == [True, True]

    sign_in(page, "colleague")
    page.reload()
    expect(page.get_by_role("heading", name=SINGLE["name"])).to_be_visible()
    expect(button(page, "Share")).to_have_count(0)


def test_signing_in_through_the_provider(visitor, server, provider):
    provider.put("/users/economist", json={"name": "An economist"})
    visitor.goto("/account?page=2#end")
    visitor.get_by_role("link", name="Continue with your work account").click()
    button(visitor, "Deny").click()
    expect(visitor.get_by_role("alert")).to_contain_text("did not let you in")
    visitor.get_by_role("link", name="Continue with your work account").click()
    authorise(visitor, "economist")
    expect(button(visitor, "Account: An economist")).to_be_visible()
    expect(visitor).to_have_url(f"{server.url}/account?page=2#end")

    button(visitor, "New token").click()
    field(visitor, "Name").fill("Nightly report")
    end_sign_ins(server)
    button(visitor, "Make token").click()
    with visitor.context.expect_page() as opened:
        visitor.get_by_role("link", name="in a new tab").click()
    authorise(opened.value, "economist")
    expect(opened.value.get_by_role("heading", name="You are signed in")).to_be_visible()
    assert_accessible(opened.value)
    opened.value.close()
    expect(field(visitor, "Your token")).to_have_value(re.compile("^lc_"))
