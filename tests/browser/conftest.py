import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        yield playwright.chromium.launch(executable_path=shutil.which("chromium") or shutil.which("chrome"), args=quiet)


@pytest.fixture
def page(browser):
    """A test fails if its page logs an error or asks anyone but loopback for anything."""
    context, trouble = browser.new_context(locale="en-GB", permissions=["clipboard-read", "clipboard-write"]), []

    def only_loopback(route):
        if route.request.url.startswith("http://127.0.0.1:"):
            return route.continue_()
        trouble.append(route.request.url)
        return route.abort()

    context.route("**/*", only_loopback)
    page = context.new_page()
    page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(str(error)))
    page.on("dialog", lambda dialog: trouble.append(dialog.message))
    yield page
    context.close()
    assert trouble == []
