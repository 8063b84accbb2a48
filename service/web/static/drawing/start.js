// The dialog that asks for the few dimensions of a usual structure.

import { byId, element, fill, option } from "../dom.js";
import { language, nameOf, say, withDecimalMark } from "../texts.js";
import { starters } from "./starters.js";

const UNITS = { "kN, m": { force: "kN", length: "m" }, "kip, ft": { force: "kip", length: "ft" } };
const MOST_BAYS = 20;
const MOST_MEMBERS = 2000;

// Either decimal mark will do, except where the other language's could stand before thousands.
function numberIn(text) {
  const isDoubtful = (language() === "de" ? /[1-9]\d*\.\d{3}$/ : /[1-9]\d*,\d{3}$/).test(text.trim());
  return isDoubtful ? NaN : Number(text.replace(",", "."));
}

// For each kind of field: how its text is read, whether the value will do, and what is wanted otherwise.
const kinds = () => ({
  number: [numberIn, Number.isFinite, say("Type a number.")],
  size: [numberIn, (value) => Number.isFinite(value) && value > 0, say("Type a number above 0.")],
  count: [numberIn, (value) => Number.isInteger(value) && value > 0 && value <= MOST_BAYS, say("Type a whole number from 1 to {}.", MOST_BAYS)],
  list: [(text) => text.split(/[;,\s]+/).filter(Boolean).map(Number), (values) => values.every(Number.isInteger), say("Type whole numbers, such as 2; 3.")],
  name: [(text) => text.trim(), Boolean, ""],
});

function controlOf({ key, kind, options, value }) {
  if (kind === "choice") return element("select", { name: key }, options.map((each) => option(each, nameOf(each))));
  if (kind === "flag") return element("input", { name: key, type: "checkbox" });
  const shown = kind === "name" ? value : withDecimalMark(String(value ?? ""));
  return element("input", { name: key, value: shown, required: value !== undefined, autocomplete: "off", oninput: ({ target }) => target.setCustomValidity("") });
}

function valueOf({ kind }, control) {
  if (kind === "choice") return control.value;
  if (kind === "flag") return control.checked;
  if (!control.value.trim() && kind !== "list") return undefined;
  const [read, willDo, wanted] = kinds()[kind];
  const value = read(control.value);
  control.setCustomValidity(willDo(value) ? "" : wanted);
  return value;
}

// `start` is given the model's name and the request.
function ask({ title, model, fields, make }, start) {
  const [controls, captions] = [fields.map(controlOf), fields.map(() => element("span"))];
  const showUnits = () => fields.forEach(({ caption, unit }, index) => {
    captions[index].textContent = caption + (unit ? ` [${unit.replace(/force|length/g, (word) => UNITS[units.value][word])}]` : "");
  });
  const units = element("select", { name: "units", onchange: showUnits }, Object.keys(UNITS).map((each) => option(each, each)));
  const labelled = (caption, control) => element("div", { className: control.type === "checkbox" ? "field wide" : "field" }, element("label", {}, caption, control));
  showUnits();
  byId("starter-title").textContent = title;
  fill(byId("starter-error"));
  fill(byId("starter-fields"), labelled(element("span", {}, say("Units")), units), controls.map((control, index) => labelled(captions[index], control)));
  byId("starter-form").onsubmit = (event) => {
    event.preventDefault();
    const given = Object.fromEntries(fields.map((each, index) => [each.key, valueOf(each, controls[index])]));
    if (!event.target.reportValidity()) return;
    // The copy drops what is undefined, and shares no list between two members.
    const input = JSON.parse(JSON.stringify({ units: UNITS[units.value], ...make(given) }));
    if (input.members.length > MOST_MEMBERS) {
      byId("starter-error").textContent = say("That makes more than {} members.", MOST_MEMBERS);
      return;
    }
    byId("starter").close();
    start(model, input);
  };
  byId("starter").showModal();
}

export function offerStarters(start) {
  const [menu, all] = [byId("start-from"), starters()];
  fill(menu, option("", `${say("Start from")} …`), Object.entries(all).map(([key, { title }]) => option(key, title)));
  menu.onchange = () => {
    const chosen = all[menu.value];
    menu.value = "";
    if (chosen) ask(chosen, start);
  };
  byId("close-starter").onclick = () => byId("starter").close();
}
