import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.bench import Bench
from tests.support.serving import PATIENCE

expect.set_options(timeout=PATIENCE * 1000)

# Stock Firefox is driven over WebDriver BiDi. With no name lookup, neither browser can call home.
_OFFLINE = {"network.dns.disabled": True, "network.captive-portal-service.enabled": False}
_ONE_PROCESS = {"fission.autostart": False, "dom.ipc.processPrelaunch.enabled": False}  # pages open sooner
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
_QUIET += ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
_LOCAL = "http://127.0.0.1:", "blob:", "data:", "about:"
_CLIPBOARD = "navigator.clipboard && (navigator.clipboard.writeText = async (text) => { window.copied = text; })"


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as started:
        yield started


@pytest.fixture(scope="session")
def downloads(tmp_path_factory):
    return tmp_path_factory.mktemp("downloads")


@pytest.fixture(scope="session")
def chromium(playwright, downloads):
    program = shutil.which("chromium-headless-shell") or shutil.which("chromium") or shutil.which("chrome")
    return playwright.chromium.launch(executable_path=program, args=_QUIET, downloads_path=downloads)


@pytest.fixture(scope="session", params=["chromium", pytest.param("firefox", marks=pytest.mark.repeated_in_firefox)])
def either_browser(request, playwright, downloads):
    """`make test` runs the workbench's tests in Chromium, and `make test-firefox` runs them again in Firefox."""
    if request.param == "chromium":
        yield request.getfixturevalue("chromium")
        return
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    options = {"firefox_user_prefs": _OFFLINE | _ONE_PROCESS, "downloads_path": downloads}
    firefox = playwright.firefox.launch(channel="moz-firefox", executable_path=program, **options)
    yield firefox
    firefox.close()


@contextmanager
def watched_page(browser):
    """A test fails if its page logs an error or asks anyone but loopback for anything."""
    context, trouble = browser.new_context(locale="en-GB", viewport={"width": 1400, "height": 900}), []
    context.add_init_script(_CLIPBOARD)
    context.set_default_timeout(PATIENCE * 1000)

    page = context.new_page()
    page.on("request", lambda request: request.url.startswith(_LOCAL) or trouble.append(request.url))
    page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(str(error)))
    page.on("dialog", lambda dialog: trouble.append(dialog.message))
    yield page
    context.close()
    assert trouble == []


@pytest.fixture
def page(chromium):
    with watched_page(chromium) as page:
        yield page


@pytest.fixture
def bench(either_browser, service, downloads):
    with watched_page(either_browser) as page:
        yield Bench(page, service.url, downloads)
