// The dialog in which a section is picked from the catalogue.

import { callForJson } from "../api.js";
import { byId, element, fill } from "../dom.js";
import { formatNumber, say } from "../texts.js";

const MOST_SHOWN = 60;
const lists = {};
const folded = (text) => text.toLowerCase().replaceAll("×", "x").replaceAll(",", ".");

// Those whose names begin as typed come first.
function matching(sections, text) {
  const [words, whole] = [folded(text).match(/[a-z]+|[\d./]+/g) ?? [], folded(text).replaceAll(" ", "")];
  const found = sections.filter(({ name, family }) => words.every((word) => folded(`${name} ${family}`).includes(word)));
  const rank = ({ name }) => (folded(name).replaceAll(" ", "").startsWith(whole) ? 0 : 1);
  return found.sort((a, b) => rank(a) - rank(b));
}

export async function pickSection(units, picked) {
  const length = ["in", "ft", "yd"].includes(units.length) ? "in" : "cm";
  const columns = { height: `h [${length}]`, area: `A [${length}²]`, Iy: `Iy [${length}⁴]`, Iz: `Iz [${length}⁴]`, kg_per_m: "kg/m" };
  const pick = (name) => {
    byId("catalogue").close();
    picked(name);
  };
  const row = (section) => element(
    "tr",
    {},
    element("th", { scope: "row" }, element("button", { className: "link", onclick: () => pick(section.name) }, section.name)),
    Object.keys(columns).map((key) => element("td", {}, formatNumber(section[key] ?? section.diameter, 4))),
  );
  let found = [];
  const search = () => {
    found = matching(lists[length]?.sections ?? [], byId("search").value);
    byId("found").textContent = found.length > MOST_SHOWN ? say("{} sections; the first {} are shown.", found.length, MOST_SHOWN) : say("Sections: {}", found.length);
    const head = element("tr", {}, element("td"), Object.values(columns).map((text) => element("th", { scope: "col" }, text)));
    fill(byId("sections"), found.length > 0 && element("table", {}, head, found.slice(0, MOST_SHOWN).map(row)));
  };
  const onkeydown = (event) => {
    if (event.key !== "Enter" || !found.length) return;
    event.preventDefault(); // or it would press the button that gets the focus back
    pick(found[0].name);
  };
  Object.assign(byId("search"), { value: "", oninput: search, onkeydown });
  fill(byId("sections"));
  byId("found").textContent = "…";
  byId("catalogue").showModal();
  lists[length] ??= await callForJson(`v1/sections?length=${length}`);
  search();
}

byId("close-catalogue").onclick = () => byId("catalogue").close();
