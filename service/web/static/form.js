// The form for a request, made from its schema. Each control carries the JSON pointer of its value.

import { control } from "./controls.js";
import { element, option } from "./dom.js";
import { isObject, resolved, unitOf } from "./spec.js";
import { nameOf, say } from "./texts.js";

const SET_BY_THE_PAGE = ["explain", "mathml", "language"];
const MOST_ROWS = 200;

const pointerOf = (path) => path.map((key) => `/${key}`).join("");
const valueAt = (root, path) => path.reduce((value, key) => value?.[key], root);

function setAt(parent, [key, ...rest], value) {
  if (rest.length) {
    if (typeof parent[key] !== "object" || parent[key] === null) parent[key] = {};
    setAt(parent[key], rest, value);
    if (!Array.isArray(parent) && !Object.keys(parent[key]).length) delete parent[key];
  } else if (value === undefined) delete parent[key];
  else parent[key] = value;
}

// The fields of a section that go with its shape; null for any other object.
function fieldsOfShape(schema, value) {
  const byShape = schema.properties.shape?.["x-fields"];
  return byShape ? ["shape", ...(Object.hasOwn(byShape, value?.shape) ? byShape[value.shape] : [])] : null;
}

function leavesOf(schema, path = []) {
  return Object.entries(schema.properties).flatMap(([key, reference]) => {
    const inner = resolved(reference);
    return inner.properties ? leavesOf(inner, [...path, key]) : [{ path: [...path, key], schema: inner, parent: schema }];
  });
}

export class Form {
  constructor(container, onChange) {
    Object.assign(this, { container, onChange, opened: new Set() });
  }

  show(schema, input) {
    const focused = document.activeElement?.dataset?.pointer;
    Object.assign(this, { schema, input });
    this.container.replaceChildren(this.fields(schema, []));
    if (focused) this.find(focused)?.focus();
  }

  find(pointer) {
    return this.container.querySelector(`[data-pointer="${CSS.escape(pointer)}"]`);
  }

  change(path, value, parent) {
    setAt(this.input, path, value);
    if (parent["x-switch"] && !valueAt(this.input, path.slice(0, -1))) setAt(this.input, path.slice(0, -1), true);
    const owner = valueAt(this.input, path.slice(0, -1));
    const reshaped = path.at(-1) === "shape" && isObject(owner);
    if (reshaped) Object.keys(owner).filter((key) => !fieldsOfShape(parent, owner).includes(key)).forEach((key) => delete owner[key]);
    if (reshaped || path[0] === "units" || Array.isArray(value) && isObject(value[0])) this.show(this.schema, this.input);
    this.onChange();
  }

  caption(names, schema) {
    const unit = unitOf(schema, this.input.units);
    return names.map(nameOf).join(": ") + (unit ? ` [${unit}]` : "");
  }

  control(schema, path, parent) {
    const node = control(schema, valueAt(this.input, path), (value) => this.change(path, value, parent));
    Object.assign(node, { title: schema.description }).dataset.pointer = pointerOf(path);
    return node;
  }

  fields(schema, path) {
    const value = valueAt(this.input, path);
    const ofShape = fieldsOfShape(schema, value);
    const rank = (key) => (key === "units" || key === "symbols" ? 0 : resolved(schema.properties[key]).properties || schema.properties[key].items?.$ref ? 2 : 1);
    const keys = Object.keys(schema.properties)
      .filter((key) => (path.length || !SET_BY_THE_PAGE.includes(key)) && (!ofShape || ofShape.includes(key) || value?.[key] !== undefined))
      .sort((a, b) => rank(a) - rank(b));
    const usual = (key) => ofShape || keys.length < 5 || schema.required?.includes(key) || schema.properties[key]["x-usual"] || value?.[key] !== undefined;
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

  part(schema, path, parent) {
    const rows = resolved(schema.items);
    if (!schema.properties && !rows.properties && !schema["x-key-pattern"]) {
      const caption = element("span", {}, this.caption(path.slice(-1), schema));
      return element("div", { className: "field" }, element("label", {}, caption, this.control(schema, path, parent)));
    }
    if (schema["x-switch"]) return this.switched(schema, path);
    const content = schema["x-key-pattern"] ? this.named(schema, path) : schema.properties ? this.fields(schema, path) : this.table(rows, path);
    return element("fieldset", { "data-pointer": pointerOf(path) }, element("legend", {}, nameOf(path.at(-1))), content);
  }

  // A part that is on or off. Its fields show while it is on.
  switched(schema, path) {
    const isOn = ![undefined, null, false].includes(valueAt(this.input, path));
    const onchange = ({ target }) => {
      setAt(this.input, path, target.checked || undefined);
      this.show(this.schema, this.input);
      this.onChange();
    };
    const box = element("input", { type: "checkbox", checked: isOn, title: schema.description, "data-pointer": pointerOf(path), onchange });
    const legend = element("legend", { className: "field" }, element("label", {}, box, nameOf(path.at(-1))));
    return element("fieldset", {}, legend, isOn && this.fields(schema, path));
  }

  // Values under names that the user chooses. Emptying a value removes its name.
  named(schema, path) {
    const value = valueAt(this.input, path);
    const adder = `${pointerOf(path)}/-`;
    const field = (name) => element(
      "div", { className: "field" }, element("label", {}, element("span", {}, name), this.control(schema.additionalProperties, [...path, name], schema)),
    );
    const onchange = ({ target }) => {
      const name = target.value.trim();
      target.onchange = null; // taking the box off the page would send its change again
      if (new RegExp(schema["x-key-pattern"]).test(name) && !Object.hasOwn(value ?? {}, name)) setAt(this.input, [...path, name], 1);
      this.show(this.schema, this.input);
      this.find(pointerOf([...path, name]))?.focus();
      this.onChange();
    };
    const box = element("input", { "data-pointer": adder, autocomplete: "off", autocapitalize: "off", spellcheck: false, onchange });
    const add = element("div", { className: "field" }, element("label", {}, element("span", {}, say("New symbol")), box));
    return element("div", { className: "fields" }, Object.keys(isObject(value) ? value : {}).map(field), add);
  }

  table(schema, path) {
    const value = valueAt(this.input, path);
    const rows = Array.isArray(value) ? value : [];
    if (rows.length > MOST_ROWS) return element("p", { className: "hint" }, say("Too many rows for a table. Edit them as JSON."));
    const nameFor = (leaf) => pointerOf([...path, ...leaf.path]);
    const rank = (leaf) => (schema.required?.includes(leaf.path[0]) && leaf.parent.required?.includes(leaf.path.at(-1)) ? 0 : 1);
    const leaves = leavesOf(schema).sort((a, b) => rank(a) - rank(b));
    const needed = (leaf, row) => fieldsOfShape(leaf.parent, valueAt(row, leaf.path.slice(0, -1)))?.slice(1).includes(leaf.path.at(-1));
    const columns = leaves.filter((leaf) => !rank(leaf) || schema.properties[leaf.path[0]]["x-usual"] || this.opened.has(nameFor(leaf))
      || rows.some((row) => valueAt(row, leaf.path) !== undefined || needed(leaf, row)));
    const edit = (change, focus) => {
      change();
      if (rows.length) setAt(this.input, path, rows);
      else setAt(this.input, path, undefined);
      this.show(this.schema, this.input);
      this.find(focus)?.focus();
      this.onChange();
    };
    const adder = `${pointerOf(path)}/-`;
    const body = rows.map((_, index) => element(
      "tr",
      {},
      columns.map((leaf) => {
        const node = this.control(leaf.schema, [...path, index, ...leaf.path], leaf.parent);
        node.setAttribute("aria-label", `${nameOf(path.at(-1))} ${index + 1}: ${this.caption(leaf.path, leaf.schema)}`);
        return element("td", {}, node);
      }),
      element("td", {}, element("button", { "aria-label": `${say("Remove row")} ${index + 1}`, onclick: () => edit(() => rows.splice(index, 1), adder) }, "✕")),
    ));
    const head = element("tr", {}, columns.map((leaf) => element("th", { scope: "col" }, this.caption(leaf.path, leaf.schema))));
    const addRow = () => edit(() => rows.push({}), pointerOf([...path, rows.length, ...columns[0].path]));
    const hidden = leaves.filter((leaf) => !columns.includes(leaf));
    const addColumn = element(
      "select",
      { "aria-label": say("Add column"), "data-pointer": `${adder}-`, onchange: ({ target }) => edit(() => this.opened.add(target.value), `${adder}-`) },
      option("", `${say("Add column")} …`),
      hidden.map((leaf) => option(nameFor(leaf), leaf.path.map(nameOf).join(": "))),
    );
    return [
      rows.length > 0 && element("div", { className: "scroll" }, element("table", { className: "editor" }, head, body)),
      element("div", { className: "row" }, element("button", { "data-pointer": adder, onclick: addRow }, say("Add row")), rows.length > 0 && hidden.length > 0 && addColumn),
    ];
  }

  // Each error goes to its field, or else to the nearest group that holds it.
  showErrors(errors) {
    this.container.querySelectorAll(".error").forEach((node) => node.remove());
    for (const node of this.container.querySelectorAll("[aria-invalid]")) {
      node.removeAttribute("aria-invalid");
      node.removeAttribute("aria-describedby");
    }
    errors.forEach(({ pointer, detail }, index) => {
      let at = pointer;
      while (at && !this.find(at)) at = at.slice(0, at.lastIndexOf("/"));
      const node = at && this.find(at);
      if (!node) return;
      const message = element("p", { className: "error", id: `error-${index}` }, at === pointer ? detail : `${pointer}: ${detail}`);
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
