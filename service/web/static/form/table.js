// A list of objects as a table: a row for each, and a column for each field in use.

import { element, option } from "../dom.js";
import { isObject, pointerOf, setAt, valueAt } from "../json.js";
import { resolved } from "../spec.js";
import { nameOf, say } from "../texts.js";

const MOST_ROWS = 200;

// The fields of a section that go with its shape; null for any other object.
export function fieldsOfShape(schema, value) {
  const byShape = schema.properties?.shape?.["x-fields"];
  return byShape ? ["shape", ...(Object.hasOwn(byShape, value?.shape) ? byShape[value.shape] : [])] : null;
}

export const isOffered = (schema, key) => !schema["x-refused"]?.includes(key);

// A member with a section has no use for EI, which would be refused beside it.
export const isUsual = (schema, key, values) => (
  schema.properties[key]["x-usual"] && isOffered(schema, key) && !(key === "EI" && values.length && values.every((value) => value?.section || value?.rigid))
);

function leavesOf(schema, path = []) {
  return Object.entries(schema.properties).flatMap(([key, reference]) => {
    const inner = resolved(reference);
    if (resolved(inner.items).properties) return []; // a table within a row is edited under the drawing
    return inner.properties ? leavesOf(inner, [...path, key]) : [{ path: [...path, key], schema: inner, parent: schema }];
  });
}

// A copy of the last row, with an id of its own. A member goes on from where the last one ends.
function nextRow(rows) {
  const row = isObject(rows.at(-1)) ? structuredClone(rows.at(-1)) : {};
  const following = (id) => (/^[A-Ya-y]$/.test(id) ? String.fromCharCode(id.charCodeAt(0) + 1) : id.replace(/\d{0,9}$/, (digits) => Number(digits || 1) + 1));
  const taken = new Set(rows.map((each) => String(each?.id)));
  while (row.id !== undefined && taken.has(String(row.id))) row.id = following(String(row.id));
  if (row.end !== undefined && row.start !== undefined) {
    row.start = row.end;
    delete row.end;
  }
  return row;
}

export function table(form, schema, path) {
  const value = valueAt(form.input, path);
  const rows = Array.isArray(value) ? value : [];
  if (rows.length > MOST_ROWS) return element("p", { className: "hint" }, say("Too many rows for a table. Edit them in the drawing, or as JSON."));
  const nameFor = (leaf) => pointerOf([...path, ...leaf.path]);
  const rank = (leaf) => (schema.required?.includes(leaf.path[0]) && leaf.parent.required?.includes(leaf.path.at(-1)) ? 0 : 1);
  const leaves = leavesOf(schema).sort((a, b) => rank(a) - rank(b));
  const isNeeded = (leaf, row) => fieldsOfShape(leaf.parent, valueAt(row, leaf.path.slice(0, -1)))?.slice(1).includes(leaf.path.at(-1)) && leaf.path.at(-1) !== "manufacture";
  const hasSections = !isOffered(schema, "EI") || rows.some((row) => row?.section || row?.material);
  const isOnlyWay = (leaf) => (hasSections && ["section,shape", "material,preset"].includes(leaf.path.join()))
    || (leaf.path.join() === "case" && Boolean(form.input.combinations ?? form.input.load_cases));
  const columns = leaves.filter((leaf) => !rank(leaf) || isUsual(schema, leaf.path[0], rows) || isOnlyWay(leaf) || form.opened.has(nameFor(leaf))
    || rows.some((row) => valueAt(row, leaf.path) !== undefined || isNeeded(leaf, row)));
  const edit = (change, focus) => {
    change();
    setAt(form.input, path, rows.length ? rows : undefined);
    form.restructured(focus);
  };
  const adder = `${pointerOf(path)}/-`;
  const body = rows.map((_, index) => element(
    "tr",
    {},
    columns.map((leaf) => {
      const label = `${nameOf(path.at(-1))} ${index + 1}: ${form.caption(leaf.path, leaf.schema)}`;
      return element("td", {}, form.control(leaf.schema, [...path, index, ...leaf.path], leaf.parent, label));
    }),
    element("td", {}, element("button", { "aria-label": say("Remove row {}", index + 1), onclick: () => edit(() => rows.splice(index, 1), adder) }, "✕")),
  ));
  const head = element("tr", {}, columns.map((leaf) => element("th", { scope: "col" }, form.caption(leaf.path, leaf.schema))), element("td"));
  const addRow = () => {
    edit(() => rows.push(nextRow(rows)), pointerOf([...path, rows.length, ...columns[0].path]));
    document.activeElement.select?.();
  };
  const hidden = leaves.filter((leaf) => !columns.includes(leaf) && isOffered(schema, leaf.path[0]));
  const addColumn = element(
    "select",
    { "aria-label": say("Add column"), "data-pointer": `${adder}-`, onchange: ({ target }) => edit(() => form.opened.add(target.value), `${adder}-`) },
    option("", `${say("Add column")} …`),
    hidden.map((leaf) => option(nameFor(leaf), leaf.path.map(nameOf).join(": "))),
  );
  return [
    rows.length > 0 && element("div", { className: "scroll" }, element("table", { className: "editor" }, head, body)),
    element("div", { className: "row" }, element("button", { "data-pointer": adder, onclick: addRow }, say("Add row")), rows.length > 0 && hidden.length > 0 && addColumn),
  ];
}
