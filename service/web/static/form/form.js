// The form for a request, made from its schema. Each control carries the JSON pointer of its value.

import { notify } from "../api.js";
import { element, fill } from "../dom.js";
import { rename } from "../drawing/edits.js";
import { inWords, isObject, pathOf, pointerOf, setAt, valueAt } from "../json.js";
import { resolved, unitOf, unitsOf } from "../spec.js";
import { formatNumber, inPlainWords, nameOf, say } from "../texts.js";
import { pickSection } from "./catalogue.js";
import { control } from "./controls.js";
import { presetNamed, summaryOf } from "./presets.js";
import { fieldsOfShape, isOffered, isUsual, table } from "./table.js";

const SET_BY_THE_PAGE = ["explain", "mathml", "language"];

export class Form {
  // `changed` is told of each edit, with a name for those that are one step of Undo. `content` makes the form's parts.
  constructor(container, { changed, changeUnits, content }) {
    Object.assign(this, { container, changed, changeUnits, content, opened: new Set() });
  }

  show(schema, input) {
    const focused = this.container.contains(document.activeElement) && document.activeElement.dataset.pointer;
    Object.assign(this, { schema, input });
    fill(this.container, this.content());
    if (focused) this.find(focused)?.focus({ preventScroll: true });
    this.showPresets();
  }

  find(pointer) {
    return this.container.querySelector(`[data-pointer="${CSS.escape(pointer)}"]`);
  }

  // Its control, or else the nearest group that holds it.
  nearest(pointer) {
    while (pointer && !this.find(pointer)) pointer = pointer.slice(0, pointer.lastIndexOf("/"));
    return pointer ? this.find(pointer) : null;
  }

  reach(pointer) {
    const node = this.find(`${pointer}/id`) ?? this.nearest(pointer);
    (node?.matches("input, select, textarea") ? node : node?.querySelector("input, select, button"))?.focus();
    node?.scrollIntoView({ block: "center" });
  }

  // After an edit that changes which fields there are.
  restructured(focus) {
    this.show(this.schema, this.input);
    if (focus) this.find(focus)?.focus();
    this.changed();
  }

  change(path, value, parent) {
    const [key, above] = [path.at(-1), path.slice(0, -1)];
    if (path[0] === "units" && this.changeUnits) return this.changeUnits({ [key]: value });
    setAt(this.input, path, value);
    if (parent["x-switch"] && !valueAt(this.input, above)) setAt(this.input, above, true);
    const owner = valueAt(this.input, above);
    // A new shape drops the old one's sizes, and a new preset the values that would override it.
    const kept = isObject(owner) && (key === "shape" ? fieldsOfShape(parent, owner) : key === "preset" && value && [key]);
    if (!kept) {
      if (path.includes("material")) this.showPresets();
      return this.changed(pointerOf(path));
    }
    const dropped = Object.keys(owner).filter((other) => !kept.includes(other));
    for (const other of dropped) delete owner[other];
    this.restructured();
    return key === "preset" && dropped.length > 0 && notify(say("The preset has taken the place of your values for: {}.", dropped.map(nameOf).join(", ")));
  }

  caption(names, schema) {
    const unit = unitOf(schema, unitsOf(this.input), names.at(-1));
    return names.map(nameOf).join(": ") + (unit ? ` [${unit}]` : "");
  }

  control(schema, path, parent, label) {
    const node = control(schema, valueAt(this.input, path), (value) => this.change(path, value, parent));
    Object.assign(node, { title: inPlainWords(say(schema.description ?? "")), ariaLabel: label ?? null }).dataset.pointer = pointerOf(path);
    if (path.length === 3 && path[2] === "id") this.renaming(node, path);
    if (path.at(-1) !== "name" || !parent.properties?.shape) return node;
    const picked = (name) => {
      setAt(this.input, path, name);
      this.restructured(pointerOf(path));
    };
    const search = { "data-pointer": `${pointerOf(path)}/…`, "aria-label": say("Search the sections"), onclick: () => pickSection(unitsOf(this.input), picked) };
    return element("span", { className: "joined" }, node, element("button", search, "…"));
  }

  // What refers to a node or a member follows its new name, once that is typed in full.
  renaming(node, path) {
    let before = valueAt(this.input, path);
    node.onchange = () => {
      const after = valueAt(this.input, path);
      const changes = rename(this.input, path[0], before, after);
      if (!changes) return;
      for (const each of changes) Object.assign(this.find(pointerOf(each)) ?? {}, { value: after });
      before = after;
      this.changed(pointerOf(path));
    };
  }

  fields(schema, path, leftOut = path.length ? [] : SET_BY_THE_PAGE) {
    const value = valueAt(this.input, path);
    const [ofShape, isGiven] = [fieldsOfShape(schema, value), (key) => value?.[key] !== undefined];
    const rank = (key) => (key === "units" || key === "symbols" ? 0 : resolved(schema.properties[key]).properties || schema.properties[key].items?.$ref ? 2 : 1);
    const keys = Object.keys(schema.properties)
      .filter((key) => !leftOut.includes(key) && (isGiven(key) || (isOffered(schema, key) && (!ofShape || ofShape.includes(key)))))
      .sort((a, b) => rank(a) - rank(b));
    const usual = (key) => ofShape || keys.length < 6 || schema.required?.includes(key) || isUsual(schema, key, [value]) || schema["x-usual-fields"]?.includes(key) || isGiven(key);
    const build = (key) => this.part(resolved(schema.properties[key]), [...path, key], schema);
    const [others, name] = [keys.filter((key) => !usual(key)), `${pointerOf(path)}/…`];
    const more = others.length > 0 && element(
      "details",
      { open: this.opened.has(name), ontoggle: ({ target }) => this.opened[target.open ? "add" : "delete"](name) },
      element("summary", {}, say("More")),
      element("div", { className: "fields" }, others.map(build)),
    );
    return element("div", { className: "fields" }, keys.filter(usual).map(build), more);
  }

  part(schema, path, parent, caption = this.caption(path.slice(-1), schema)) {
    const rows = resolved(schema.items);
    if (!schema.properties && !rows.properties && !schema["x-key-pattern"]) {
      const node = this.control(schema, path, parent, schema.items?.enum && caption);
      const isWide = node.matches(".choices, .wide, .prose") || path.at(-1) === "title";
      return element("div", { className: isWide ? "field wide" : "field" }, element(schema.items?.enum ? "div" : "label", {}, element("span", {}, caption), node));
    }
    if (schema["x-switch"]) return this.switched(schema, path);
    const content = schema["x-key-pattern"] ? this.named(schema, path) : schema.properties ? this.fields(schema, path) : table(this, rows, path);
    return element("fieldset", { "data-pointer": pointerOf(path) }, element("legend", { title: inPlainWords(say(schema.description ?? "")) }, caption), content);
  }

  // A part that is on or off. Its fields show while it is on.
  switched(schema, path) {
    const isOn = ![undefined, null, false].includes(valueAt(this.input, path));
    const onchange = ({ target }) => {
      setAt(this.input, path, target.checked || undefined);
      this.restructured();
    };
    const box = element("input", { type: "checkbox", checked: isOn, title: say(schema.description), "data-pointer": pointerOf(path), onchange });
    const legend = element("legend", { className: "field" }, element("label", {}, box, nameOf(path.at(-1))));
    return element("fieldset", {}, legend, isOn && this.fields(schema, path));
  }

  // Values under names that the user chooses. Emptying a value removes its name.
  named(schema, path) {
    const [value, isCase] = [valueAt(this.input, path), path.at(-1) === "load_cases"];
    const field = (name) => this.part(resolved(schema.additionalProperties), [...path, name], schema, name);
    const onchange = ({ target }) => {
      const name = target.value.trim();
      target.onchange = null; // taking the box off the page would send its change again
      if (new RegExp(schema["x-key-pattern"]).test(name) && !Object.hasOwn(value ?? {}, name)) setAt(this.input, [...path, name], isCase ? { action: "permanent" } : 1);
      this.restructured(pointerOf([...path, name]));
    };
    const box = element("input", { "data-pointer": `${pointerOf(path)}/-`, autocomplete: "off", autocapitalize: "off", spellcheck: false, onchange });
    const add = element("div", { className: "field" }, element("label", {}, element("span", {}, say(isCase ? "New load case" : "New symbol")), box));
    return element("div", { className: "fields" }, Object.keys(isObject(value) ? value : {}).map(field), add);
  }

  // A preset's values stand greyed in the fields that would override them, and in a line below it.
  showPresets() {
    const units = unitsOf(this.input);
    this.container.querySelectorAll('select[data-pointer$="/material/preset"]').forEach(async (select) => {
      const path = pathOf(select.dataset.pointer).slice(0, -1);
      const preset = await presetNamed(select.value, units);
      if (!select.isConnected) return;
      const [summary, group] = [preset ? summaryOf(preset, valueAt(this.input, path) ?? {}, units) : "", select.closest("td, fieldset")];
      for (const box of select.closest("tr, fieldset").querySelectorAll(`input[data-pointer^="${pointerOf(path)}/"]`)) {
        const value = valueAt(preset, pathOf(box.dataset.pointer).slice(path.length));
        box.placeholder = typeof value === "number" ? formatNumber(value) : "";
      }
      group.querySelector(".preset")?.remove();
      if (group.matches("td")) select.title = summary || select.title;
      else if (summary) group.querySelector(".fields > details")?.before(element("p", { className: "preset hint" }, summary));
    });
  }

  // Below each formula, how the service has read it.
  showReadings(readings) {
    this.container.querySelectorAll(".reading").forEach((node) => node.remove());
    for (const box of this.container.querySelectorAll("input[data-pointer]")) {
      const [reading, value] = [box.value.trim().startsWith("=") && readings[box.dataset.pointer], valueAt(this.input, pathOf(box.dataset.pointer))];
      const isListWithCommas = Array.isArray(value) && !Array.isArray(value[0]) && box.value.includes(",") && !box.value.includes(";");
      const text = isListWithCommas ? say("Number of entries: {}. A semicolon always parts them.", value.length) : reading?.read_as;
      if (text) box.closest(".field, td").append(element("p", { className: "reading" }, text));
    }
  }

  showErrors(errors) {
    this.container.querySelectorAll(".error").forEach((node) => node.remove());
    for (const node of this.container.querySelectorAll("[aria-invalid]")) {
      node.removeAttribute("aria-invalid");
      node.removeAttribute("aria-describedby");
    }
    errors.forEach(({ pointer, detail }, index) => {
      const node = this.nearest(pointer);
      if (!node) return;
      const text = node.dataset.pointer === pointer ? detail : `${inWords(this.input, pathOf(pointer))}: ${detail}`;
      const message = element("p", { className: "error", id: `${this.container.id}-error-${index}` }, inPlainWords(text));
      if (node.tagName === "FIELDSET") node.append(message);
      else {
        node.closest(".field, td").append(message);
        node.setAttribute("aria-invalid", "true");
        node.setAttribute("aria-describedby", message.id);
      }
      for (let outer = node.closest("details"); outer; outer = outer.parentElement.closest("details")) outer.open = true;
    });
  }
}
