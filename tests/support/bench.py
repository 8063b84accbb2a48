"""The workbench in a browser, as a user handles it."""

import base64
import json

from playwright.sync_api import expect

from tests.support.serving import wait_for

# Where two of the grid's labels stand on each axis, as [value, pixel].
_RULERS = """() => ["middle", "start"].map((anchor, axis) => {
  const corner = document.getElementById("board").getBoundingClientRect();
  const labels = [...document.querySelectorAll(`#board .axes text[text-anchor=${anchor}]`)].slice(0, 2);
  const pixel = (label) => Number(label.getAttribute("xy"[axis])) + (axis ? corner.top - 4 : corner.left);
  return labels.map((label) => [Number(label.textContent), pixel(label)]);
})"""


def fragment(content):
    return "#v1." + base64.urlsafe_b64encode(json.dumps(content).encode()).decode().rstrip("=")


class Bench:
    def __init__(self, page, url, downloads):
        self._page, self.url, self.downloads, self._is_open = page, url, downloads, False

    @property
    def page(self):
        """It shows the opening problem, unless the test has asked for another address first."""
        if not self._is_open:
            self.visit("")
        return self._page

    def visit(self, address):
        """In a new document, as a link from elsewhere would."""
        if self._is_open:
            self.page.goto("about:blank")
        self._is_open = True
        self.page.goto(address if address.startswith("http") else f"{self.url}/{address}")
        expect(self["#tabs [aria-selected=true]"]).to_have_count(1)
        if self["#workbench"].is_visible():
            self.settle()

    def open(self, calculation, request):
        self.visit(fragment({"calculation": calculation, "input": request}))

    def __getitem__(self, selector):
        return self.page.locator(selector)

    def settle(self, part="#result"):
        expect(self[part]).to_have_attribute("aria-busy", "false")

    def choose(self, calculation, example=None):
        self["#calculation"].select_option(calculation)
        if example:
            self["#example"].select_option(example)
        self.settle()

    def field(self, pointer, form="#form"):
        return self[f'{form} [data-pointer="{pointer}"]']

    def result(self, pointer):
        return self[f'[data-result="{pointer}"]']

    def row(self, pointer):
        return self[f'#board [data-row="{pointer}"]']

    @property
    def request(self):
        self.settle()
        return json.loads(self["#json"].input_value())

    def copied(self, button):
        self[button].click()
        return self.page.evaluate("window.copied")

    def downloaded(self, button):
        """From the folder, since Firefox does not tell its driver of a download."""

        def whole():
            self.page.wait_for_timeout(100)  # the driver answers the page's requests only while it is called
            new = list(set(self.downloads.iterdir()) - before)
            return len(new) == 1 and new[0].suffix not in (".part", ".crdownload") and new[0].read_bytes()

        before = set(self.downloads.iterdir())
        self[button].click()
        return wait_for(whole)

    def type(self, box, text):
        """Key by key, and in place of what it holds. `fill` neither scrolls nor sends `change` in Firefox."""
        box.click()
        self.press("Control+a")
        self.page.keyboard.type(text)

    def upload(self, path, content):
        path.write_bytes(content)
        self["#file"].set_input_files(path)

    def pixel(self, *point):
        """Of a point of the plane frame."""
        self["#board"].scroll_into_view_if_needed()
        rulers = self.page.evaluate(_RULERS)
        return [p + (value - a) * (q - p) / (b - a) for value, ((a, p), (b, q)) in zip(point, rulers, strict=True)]

    def click(self, tool, *points):
        self[f"#tool-{tool}"].click()
        for point in points:
            self.page.mouse.click(*self.pixel(*point))

    def press(self, keys):
        for key in keys.split():
            self.page.keyboard.press(
                {"←": "ArrowLeft", "→": "ArrowRight", "↑": "ArrowUp", "↓": "ArrowDown"}.get(key, key)
            )
