// Turning a problem into a template for exercises: its numbers become symbols, which are then drawn from a range.

import { tidy } from "./drawing/vectors.js";
import { unambiguous } from "./form/controls.js";
import { inWords, isObject, pointerOf, setAt, valueAt } from "./json.js";
import { calculations, fieldOf, resolved, unitOf, unitsOf } from "./spec.js";
import { formatNumber, nameOf, say } from "./texts.js";

const SPREAD = 0.25;
const MOST_OFFERED = 200;
const LETTERS = {
  length: "l", force: "F", "force/length": "q", "force*length": "M", "force*length^2": "EI", "force/length^2": "f", "force*length/angle": "k",
  area: "A", "length^4": "I", angle: "phi", temperature: "T", "temperature difference": "dT", number: "n",
};
const OWN_LETTERS = {
  diameter: "d", side: "a", width: "b", height: "h", thickness: "t", eccentricity: "e", at: "a", x: "b", y: "h", z: "h",
  E: "E", EA: "EA", spring: "c", springs: "c", spring_stiffness: "c", axial_spring: "c", required_safety: "S",
};

// Each value that is no object or list, with its path and its schema.
function* leaves(value, schema, path = []) {
  if (typeof value !== "object") yield { value, schema, path };
  else {
    for (const [key, inner] of Object.entries(value ?? {})) {
      const own = Array.isArray(value) ? resolved(schema.items) : fieldOf(schema, key);
      if (own) yield* leaves(inner, own, [...path, key]);
    }
  }
}

export const leavesOf = ({ calculation, input }) => [...leaves(input, calculations[calculation].request)];

// What is not varied yet: symbols of the problem, and its numbers. Equal ones go together. A place in `tied` follows its segments.
export function variables(template, readings, tied) {
  const [groups, units] = [new Map(), unitsOf(template.input)];
  for (const { value, schema, path } of leavesOf(template)) {
    const number = typeof value === "number" ? value : !/^\s*=/.test(value) && readings[pointerOf(path)]?.value;
    if (!number || !schema["x-dimension"] || Object.hasOwn(tied, pointerOf(path))) continue;
    const key = `${schema["x-dimension"]} ${Math.abs(number)}`;
    const letter = OWN_LETTERS[path.at(-2)] ?? OWN_LETTERS[path.at(-1)] ?? LETTERS[schema["x-dimension"]] ?? "p";
    if (!groups.has(key)) groups.set(key, { size: Math.abs(number), unit: unitOf(schema, units), letter, places: [] });
    groups.get(key).places.push({ path, sign: number < 0 ? "-" : "" });
  }
  const numbers = [...groups.values()].map((group) => {
    const more = group.places.length > 1 ? ` ${say("and {} more", group.places.length - 1)}` : "";
    return { ...group, caption: `${inWords(template.input, group.places[0].path)}${more}: ${formatNumber(group.size)} ${group.unit}` };
  });
  const symbols = Object.entries(template.input.symbols ?? {}).flatMap(([name, given]) => {
    const reading = !template.symbols?.[name] && !/^\s*=/.test(given) && readings[`/symbols/${name}`];
    return reading?.value ? [{ name, size: reading.value, unit: reading.unit, caption: `${name} = ${reading.read_as}` }] : [];
  });
  return [...symbols, ...numbers].slice(0, MOST_OFFERED);
}

// Its present value stays in the input's symbols, and holds again once it is no longer drawn.
export function vary(template, { name, letter, size, unit, places }, leastSteps = 5) {
  const taken = Object.keys(template.input.symbols ?? {}).map((each) => each.replace("_", ""));
  for (let count = 1; !name; count++) name = [letter + (count > 1 ? count : "")].find((each) => !taken.includes(each));
  if (places) setAt(template.input, ["symbols", name], unit ? `${unambiguous(size)} ${unit}` : size);
  for (const { path, sign } of places ?? []) setAt(template.input, path, `=${sign}${name}`);
  const widest = (2 * SPREAD * Math.abs(size)) / leastSteps;
  const decade = 10 ** Math.floor(Math.log10(widest));
  const step = tidy([5, 2, 1].map((each) => each * decade).find((each) => each <= widest) ?? decade);
  const [from, to] = [size * (1 - SPREAD), size * (1 + SPREAD)].map((end) => tidy(Math.round(end / step) * step)).sort((a, b) => a - b);
  setAt(template, ["symbols", name], { from, to, step, ...(unit && { unit }) });
  return name;
}

// Under a design code, these fields do not hold what their names say elsewhere.
function labelOf(answer, path) {
  const underCode = valueAt(answer, path.slice(0, -1))?.resistance !== undefined;
  const own = underCode && {
    critical_load: say("characteristic buckling resistance"),
    critical_stress: say("characteristic buckling resistance over the area"),
    resistance: say("design buckling resistance"),
  }[path.at(-1)];
  if (pointerOf(path) === "/required") return say("required size: {}", nameOf(answer.dimension));
  const words = inWords(answer, path).split(" › ");
  return (own ? [...words.slice(0, -1), own] : words).join(" ");
}

// The numbers of an answer that can be asked for: their names, by pointer.
export function resultsOf(answer, path = []) {
  const value = valueAt(answer, path);
  if (typeof value === "number") return value ? { [pointerOf(path)]: labelOf(answer, path) } : {};
  const isOpened = (isObject(value) || (Array.isArray(value) && isObject(value[0]))) && path.length < (path[0] === "modes" ? 3 : 4);
  const keys = isOpened ? Object.keys(value).filter((key) => !["error_estimate", "combinations", "stations", "material"].includes(key)) : [];
  return Object.assign({}, ...keys.slice(0, MOST_OFFERED).map((key) => resultsOf(answer, [...path, key])));
}

// What a teacher most likely asks first.
export function firstResult(results) {
  const pointers = Object.keys(results);
  const usual = [
    /^\/(required|resistance|critical_temperature_change|max_moment|Iy)$/,
    "/safety_factor" in results ? /^\/critical_load$/ : /^(\/check)?\/utilization$/,
    /^\/members\/[^/]+\/max_moment$/,
    /^\/critical_moment$/,
    /^\/critical_load(_factor)?$/,
    /^\/sections\/1\/ratio$/,
  ];
  return usual.map((pattern) => pointers.findLast((pointer) => pattern.test(pointer))).find(Boolean) ?? pointers[0];
}
