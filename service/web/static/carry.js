// One structure serves all calculations on its model. It holds the fields of all of them, and each is sent its own.

import { FRAME_SIZE } from "./frames.js";
import { isObject, setAt } from "./json.js";
import { unusedPaths } from "./sizing.js";
import { calculations, fieldOf, resolved } from "./spec.js";

function onTheSameModel(name) {
  return Object.values(calculations).filter(({ model }) => model === calculations[name].model).map(({ request }) => request);
}

// A field that none of `others` knows stays, so that the service names the mistake.
function own(value, schema, others, aside, calculation) {
  if (Array.isArray(value)) {
    const rows = others.map(({ items }) => resolved(items));
    return value.map((row) => own(row, resolved(schema.items), rows, aside, calculation));
  }
  if (!isObject(value) || !schema.properties) return structuredClone(value);
  return Object.fromEntries(Object.entries(value).flatMap(([key, inner]) => {
    const [field, elsewhere] = [fieldOf(schema, key), others.flatMap((other) => fieldOf(other, key) ?? [])];
    const isUsed = field ? [undefined, calculation === FRAME_SIZE ? "frame/design" : calculation].includes(schema.properties[key]["x-only-for"]) : !elsewhere.length;
    if (isUsed) return [[key, own(inner, field ?? {}, elsewhere, aside, calculation)]];
    aside.add(key);
    return [];
  }));
}

// The request, and the names of the fields that it leaves aside.
export function requestOf({ calculation, input, open }) {
  const aside = new Set();
  const request = own(input, calculations[calculation].request, onTheSameModel(calculation), aside, calculation);
  for (const path of unusedPaths(calculation, request, open)) {
    setAt(request, path, undefined);
    aside.add(path.at(-1));
  }
  return { request, aside: [...aside] };
}

// `edited` in place of the request `sent`, with what that left aside of the structure `whole`.
export function withAside(edited, sent, whole) {
  if (Array.isArray(edited) && Array.isArray(sent)) {
    const keyOf = (row) => JSON.stringify(row?.id ?? row);
    const before = new Map(sent.map((row, index) => [keyOf(row), index]));
    return edited.map((row, index) => {
      const same = edited.length === sent.length && keyOf(row) === keyOf(sent[index]);
      const was = same ? index : before.get(keyOf(row)) ?? (edited.length === sent.length ? index : -1);
      return withAside(row, sent[was], whole[was]);
    });
  }
  if (!isObject(edited) || !isObject(sent)) return edited;
  const aside = Object.entries(whole).filter(([key]) => !Object.hasOwn(sent, key) && !Object.hasOwn(edited, key));
  return Object.fromEntries([...Object.entries(edited).map(([key, inner]) => [key, withAside(inner, sent[key], whole[key])]), ...aside]);
}

// The calculation that a request file is for: the one that knows its fields, or else most of them.
export function calculationFor(input, preferred) {
  const misfits = (value, schema) => {
    if (Array.isArray(value)) return Math.max(0, ...value.slice(0, 50).map((row) => misfits(row, resolved(schema.items))));
    if (!isObject(value) || !schema.properties) return 0;
    const missing = (schema.required ?? []).filter((key) => !Object.hasOwn(value, key)).length;
    return Object.entries(value).reduce((sum, [key, inner]) => sum + (fieldOf(schema, key) ? misfits(inner, fieldOf(schema, key)) : 1), missing);
  };
  const misfit = (name) => misfits(input, calculations[name].request);
  return Object.keys(calculations).reduce((best, name) => (misfit(name) < misfit(best) ? name : best), preferred);
}
