// The control for one value of a request.

import { element, option } from "./dom.js";
import { language, nameOf } from "./texts.js";

const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const COULD_BE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

// A plain number goes as a number. Anything else goes as typed, for the service to read or refuse.
function typed(text, schema) {
  const trimmed = text.trim();
  if (!trimmed) return undefined;
  const doubtful = language() === "de" && COULD_BE_THOUSANDS.test(trimmed);
  const plain = schema.type !== "string" && PLAIN_NUMBER.test(trimmed) && Number.isFinite(Number(trimmed));
  return plain && !doubtful ? Number(trimmed) : trimmed;
}

const shown = (value) => (typeof value === "object" ? JSON.stringify(value) : String(value));

function select(schema, value, set) {
  const names = schema["x-names"] ?? schema.enum;
  const options = names.map((name) => option(name, nameOf(name)));
  if (value !== undefined && !names.includes(value)) options.push(option(shown(value), shown(value)));
  const node = element("select", {}, option("", schema.default ? `(${nameOf(schema.default)})` : ""), options);
  node.value = value === undefined ? "" : shown(value);
  node.onchange = () => set(node.value || undefined);
  return node;
}

function choices(schema, value, set) {
  const names = schema.items.enum;
  const boxes = names.map((name) => element("input", { type: "checkbox", checked: Array.isArray(value) && value.includes(name) }));
  const labels = boxes.map((box, index) => element("label", {}, box, nameOf(names[index])));
  const onchange = () => {
    const chosen = names.filter((_, index) => boxes[index].checked);
    set(chosen.length ? chosen : undefined);
  };
  return element("div", { className: "choices", role: "group", onchange }, labels);
}

// An object of numbers, typed as "G: 1.35; Q: 1.5". A part with no colon goes with no number, for the service to refuse.
function pairs(schema, value, set) {
  const read = (text) => text.split(";").filter((part) => part.trim()).map((part) => {
    const [, name, number] = part.match(/^(.*?)(?::([^:]*))?$/);
    return [name.trim(), typed(number ?? "", schema.additionalProperties) ?? ""];
  });
  const text = Object.entries(value ?? {}).map(([name, number]) => `${name}: ${shown(number)}`).join("; ");
  const oninput = ({ target }) => set(target.value.trim() ? Object.fromEntries(read(target.value)) : undefined);
  return element("input", { className: "wide", value: text, placeholder: "G: 1.35; Q: 1.5", autocomplete: "off", spellcheck: false, oninput });
}

// Points, typed as "80 | 100; 0 | 100". A comma may be a decimal mark, so it cannot part them.
function points(schema, value, set) {
  const read = (text) => text.split(";").filter((part) => part.trim()).map((part) => part.split("|").map((each) => typed(each, schema.items.items) ?? ""));
  const text = [value ?? []].flat().map((point) => [point].flat().map(shown).join(" | ")).join("; ");
  const oninput = ({ target }) => set(target.value.trim() ? read(target.value) : undefined);
  return element("input", { className: "wide", value: text, placeholder: "80 | 100; 0 | 100", autocomplete: "off", spellcheck: false, oninput });
}

export function control(schema, value, set) {
  value ??= undefined;
  if (schema.enum) return select(schema, value, set);
  if (schema.items?.enum) return choices(schema, value, set);
  if (schema.items?.type === "array") return points(schema, value, set);
  if (schema.type === "object") return pairs(schema, value, set);
  if (schema.type === "boolean") {
    return element("input", { type: "checkbox", checked: value === true, onchange: ({ target }) => set(target.checked || undefined) });
  }
  const isList = schema.type === "array";
  const read = (text) => (isList && text.trim() ? text.split(";").flatMap((part) => typed(part, schema.items) ?? []) : typed(text, schema));
  return element("input", {
    value: [value ?? []].flat().map(shown).join("; "),
    placeholder: isList ? "1; 2; 3" : schema.default,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
    oninput: ({ target }) => set(read(target.value)),
  });
}
