// The control for one value of a request.

import { byId, element, fill, option } from "../dom.js";
import { formatNumber, language, nameOf, say, withDecimalMark } from "../texts.js";

const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const COULD_BE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;
const AS_TYPED = { autocomplete: "off", autocapitalize: "off", spellcheck: false };

// A plain number goes as a number. Anything else goes as typed, for the service to read or refuse.
export function typed(text, schema = {}) {
  const trimmed = text.trim();
  if (!trimmed) return undefined;
  const digits = language() === "de" ? trimmed.replace(",", ".") : trimmed;
  const doubtful = COULD_BE_THOUSANDS.test(digits);
  const plain = schema.type !== "string" && PLAIN_NUMBER.test(digits) && Number.isFinite(Number(digits));
  return plain && !doubtful ? Number(digits) : trimmed;
}

// With a further zero on a number such as 1.125, so that it can be typed again as it stands.
export const unambiguous = (number) => String(number).replace(COULD_BE_THOUSANDS, (digits) => `${digits}0`);

function shown(value) {
  if (typeof value === "number") {
    // A converted number keeps all its digits in the request, but they would push its exponent out of sight.
    const digits = Number(value.toPrecision(12)) === value ? value : formatNumber(value).replace(",", ".");
    return withDecimalMark(unambiguous(digits));
  }
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

function select(schema, value, set) {
  const names = schema["x-names"] ?? schema.enum;
  const options = names.map((name) => option(name, schema.labels?.[name] ?? nameOf(name)));
  if (value !== undefined && !names.includes(value)) options.push(option(shown(value), shown(value)));
  const assumed = schema.default ?? schema["x-assumed"];
  const node = element("select", {}, option("", assumed ? `(${nameOf(assumed)})` : ""), options);
  node.value = value === undefined ? "" : shown(value);
  node.onchange = () => set(node.value || undefined);
  return node;
}

// Where the names are the directions of a frame's node: those that each usual support restrains.
function supportsAmong(names) {
  const [pinned, fixed] = [/^[xyz]$/, /^(r?[xyz]|rotation)$/].map((pattern) => names.filter((name) => pattern.test(name)));
  return pinned.length > 1 && fixed.length > pinned.length && { pinned, fixed, roller: pinned.slice(-1) };
}

function choices(schema, value, set) {
  const names = schema.items.enum;
  const boxes = names.map((name) => element("input", { type: "checkbox", checked: Array.isArray(value) && value.includes(name) }));
  const labels = boxes.map((box, index) => element("label", {}, box, nameOf(names[index])));
  // Where an empty list says something, it has a box of its own.
  const nothing = element("input", { type: "checkbox", checked: Array.isArray(value) && !value.length });
  const supports = supportsAmong(names);
  const support = supports && element("select", { "aria-label": say("Support") }, option("", ""), Object.keys(supports).map((name) => option(name, nameOf(name))));
  const checked = () => names.filter((_, index) => boxes[index].checked);
  const showSupport = () => support && (support.value = Object.keys(supports).find((name) => String(supports[name]) === String(checked())) ?? "");
  showSupport();
  const onchange = ({ target }) => {
    if (target === support) names.forEach((name, index) => (boxes[index].checked = Boolean(supports[support.value]?.includes(name))));
    if (target === nothing) for (const box of boxes) box.checked = false;
    else nothing.checked = false;
    const chosen = checked();
    showSupport();
    set(chosen.length || nothing.checked ? chosen : undefined);
  };
  return element("div", { className: "choices", role: "group", onchange }, support, labels, schema["x-may-be-empty"] && element("label", {}, nothing, say("nothing")));
}

const parts = (text) => text.split(";").filter((part) => part.trim());

function wide(value, placeholder, read, set) {
  const oninput = ({ target }) => set(target.value.trim() ? read(target.value) : undefined);
  return element("input", { className: "wide", value, placeholder, oninput, ...AS_TYPED });
}

// An object of numbers, typed as "G: 1.35; Q: 1.5". A part with no colon goes with no number, for the service to refuse.
function pairs(schema, value, set) {
  const read = (text) => {
    const byName = Map.groupBy(parts(text).map((part) => part.match(/^(.*?)(?::([^:]*))?$/)), ([, name]) => name.trim());
    return Object.fromEntries([...byName].map(([name, all]) => {
      const numbers = all.map(([, , number]) => typed(number ?? "", schema.additionalProperties) ?? "");
      return [name, numbers.length > 1 ? numbers : numbers[0]];
    }));
  };
  const example = schema.additionalProperties.type === "string" ? "alpha: sqrt(F/EI)" : `G: ${shown(1.35)}; Q: ${shown(1.5)}`;
  return wide(Object.entries(value ?? {}).flatMap(([name, numbers]) => [numbers].flat().map((number) => `${name}: ${shown(number)}`)).join("; "), example, read, set);
}

// Points, typed as "80 | 100; 0 | 100". A comma may be a decimal mark, so it cannot part them.
function points(schema, value, set) {
  const read = (text) => parts(text).map((part) => part.split("|").map((each) => typed(each, schema.items.items) ?? ""));
  return wide([value ?? []].flat().map((point) => [point].flat().map(shown).join(" | ")).join("; "), "80 | 100; 0 | 100", read, set);
}

// With no semicolon, commas part a list, unless one may be a decimal mark or stand before thousands.
function entries(text) {
  if (text.includes(";")) return text.split(";");
  return text.split(language() === "de" && text.split(",").length < 3 ? /,\s/ : /,(?!\d{3}(?!\d))/);
}

function suggestions(words) {
  const id = `words-${words.join("-")}`;
  fill(byId(id) ?? document.body.appendChild(element("datalist", { id })), words.map((word) => option(nameOf(word), "")));
  return id;
}

export function control(schema, value, set) {
  value ??= undefined;
  if (schema.enum) return select(schema, value, set);
  if (schema.items?.enum) return choices(schema, value, set);
  if (schema.items?.type === "array") return points(schema, value, set);
  if (schema.type === "object") return pairs(schema, value, set);
  if (schema.type === "boolean") {
    const onchange = ({ target }) => set(target.checked === Boolean(schema.default) ? undefined : target.checked);
    return element("input", { type: "checkbox", checked: String(value ?? schema.default).toLowerCase() === "true", onchange });
  }
  const isList = schema.type === "array";
  const read = (text) => (isList && text.trim() ? entries(text).flatMap((part) => typed(part, schema.items) ?? []) : typed(text, schema));
  const isProse = schema.type === "string" && schema.maxLength > 1000;
  const words = schema["x-words"];
  const box = element(isProse ? "textarea" : "input", {
    value: [value ?? []].flat().map(shown).join("; "),
    placeholder: isList ? "1; 2; 3" : words ? say("e.g. {}", nameOf(words[0])) : schema.default === undefined ? undefined : shown(schema.default),
    oninput: ({ target }) => set(read(target.value)),
    ...(isProse ? { rows: 5, className: "prose" } : AS_TYPED),
  });
  if (words) box.setAttribute("list", suggestions(words));
  return box;
}
