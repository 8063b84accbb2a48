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


@pytest.fixture(scope="session")
def firefox(playwright, downloads):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    preferences = _OFFLINE | _ONE_PROCESS
    return playwright.firefox.launch(
        channel="moz-firefox",
        executable_path=program,
        firefox_user_prefs=preferences,
        downloads_path=downloads,
    )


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


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Leave to `make test-firefox` the second run of those tests that rest on nothing in which browsers differ."""
    for item in items:
        in_firefox = "bench" in item.fixturenames and item.callspec.params["bench"] == "firefox"
        if in_firefox and not item.get_closest_marker("browsers_differ"):
            item.add_marker("repeated_in_firefox")


@pytest.fixture(params=["chromium", "firefox"])
def bench(request, service, downloads):
    with watched_page(request.getfixturevalue(request.param)) as page:
        yield Bench(page, service.url, downloads)
