// The first text of a template: its structure and what is given, as a textbook sets a problem out.

import { isObject, valueAt } from "./json.js";
import { calculations, unitOf, unitsOf } from "./spec.js";
import { leavesOf } from "./template.js";
import { formatNumber, nameOf, say } from "./texts.js";

const NOT_STATED = ["units", "symbols", "language", "decimal_mark", "explain", "mathml", "modes", "samples"];
const SAID_BY_THEIR_GROUP = ["preset", "shape", "name", "family"]; // "material S235", and not "material preset S235"
// What an exercise's figure shows of each row. The text has the rest.
const BARS = ["id", "start", "end", "length", "EI", "EA", "rigid", "section", "axis", "hinges", "tension_only", "bow"];
const IN_THE_FIGURE = {
  nodes: ["id", "x", "y", "z", "restrain"],
  members: BARS,
  segments: BARS,
  points: ["at", "support", "hinge", "restrain"],
  loads: ["at", "force", "line_load", "axial_force"],
  node_loads: ["node", "fx", "fy", "fz", "moment", "case"],
  member_loads: ["member", "at", "fx", "fy", "fz", "qx", "qy", "qz", "case"],
  combinations: ["id", "factors"],
};

function opening(model) {
  if (model.startsWith("column")) return say("The figure shows a column and its supports.");
  if (model.endsWith("frame")) return say("The figure shows a frame, its supports and its loads.");
  if (model === "beam") return say("The figure shows a beam, its supports and its loads.");
  return model === "two bars" ? say("The figure shows a shallow truss of two bars.") : say("The figure shows the cross-section.");
}

const isFormula = (value) => typeof value === "string" && /^\s*=/.test(value);
const formulaOf = (value) => value.trim().slice(1).trim().replaceAll("*", "·");

function inText(value, unit = "") {
  if (Array.isArray(value)) return `(${value.map((each) => inText(each)).join(" | ")}) ${unit}`.trim();
  if (typeof value === "boolean") return value ? "" : say("no");
  if (typeof value === "number") return `${formatNumber(value, 12)} ${unit}`.trim();
  return isFormula(value) ? formulaOf(value) : nameOf(value);
}

// What a row of a list is known by: its place, its node or member, or else its number.
function nameOfRow(input, list, index) {
  const row = input[list][index];
  return row.node ?? row.member ?? row.id ?? (list === "points" ? inText(row.at, unitsOf(input).length) : Number(index) + 1);
}

// Such as "at x = 2 m" or "in member AB, BC".
function placeOf(list, rows) {
  const names = [...rows].join(", ");
  if (list === "points") return say("at x = {}", names);
  if (list === "segments") return say("in segment {}", names);
  if (list.startsWith("node")) return say("at node {}", names);
  if (list.startsWith("member")) return say("in member {}", names);
  if (list === "loads") return say("for load {}", names);
  return list === "bedding" ? say("for bedding {}", names) : say("for section {}", names);
}

// Each value that the figure does not show, as a phrase. Rows with the same value share one.
function phrasesOf(template, statedSymbols) {
  const [{ input }, phrases] = [template, new Map()];
  for (const { schema, path: leaf } of leavesOf(template)) {
    const path = leaf.slice(0, leaf.findLastIndex((key) => !/^\d+$/.test(key)) + 1); // a list of values is one
    const [value, isRow] = [valueAt(input, path), isObject(input[path[0]]?.[0])];
    const isInFigure = IN_THE_FIGURE[path[0]]?.includes(path[2]) ? path[3] !== "points" : isRow && path[3] === "preset";
    if (NOT_STATED.includes(path[0]) || isInFigure || value === "catalogue") continue;
    const keys = path.slice(isRow ? 2 : 0).filter((key) => !/^\d+$/.test(key));
    const named = SAID_BY_THEIR_GROUP.includes(keys.at(-1)) && keys.length > 1 ? keys.slice(0, -1) : keys;
    const words = (named.length > 1 && ["section", "material"].includes(named[0]) ? named.slice(1) : named).map(nameOf).join(" ");
    const hasNumber = [value].flat(2).some((each) => typeof each === "number");
    const symbol = isFormula(value) && formulaOf(value);
    const isOwnSymbol = symbol && input.symbols?.[symbol] !== undefined && !isFormula(input.symbols[symbol]);
    if (isOwnSymbol) statedSymbols.add(symbol);
    const said = isOwnSymbol ? `${symbol} = {${symbol}}` : inText(value, hasNumber ? unitOf(schema, unitsOf(input), path.at(-1)) : "");
    const phrase = `${words === symbol ? "" : words} ${said}`.trim();
    const known = phrases.get(`${path[0]} ${phrase}`) ?? { phrase, list: path[0], rows: new Set() };
    if (isRow) known.rows.add(nameOfRow(input, path[0], path[1]));
    phrases.set(`${path[0]} ${phrase}`, known);
  }
  return [...phrases.values()].map(({ phrase, list, rows }) => (rows.size ? `${phrase} ${placeOf(list, rows)}` : phrase));
}

export function textOf(template) {
  const [{ input, calculation }, stated] = [template, new Set()];
  const phrases = phrasesOf(template, stated);
  const symbols = Object.entries(input.symbols ?? {}).filter(([name]) => !stated.has(name))
    .map(([name, given]) => `${name} = ${isFormula(given) ? formulaOf(given) : `{${name}}`}`);
  const factors = (Array.isArray(input.combinations) ? input.combinations : []).map((each) => (
    `${each?.id} = ${Object.entries(each?.factors ?? {}).map(([name, factor]) => `${inText(factor)}·${name}`).join(" + ")}`
  ));
  const given = [...symbols, ...phrases, ...factors];
  return opening(calculations[calculation].model) + (given.length ? `\n${say("Given")}: ${given.join("; ")}.` : "");
}

// A text that the teacher has reworded, with the placeholder of a newly varied symbol in place of its old value.
export function withPlaceholder(text, name, oldValues) {
  if (text.includes(`{${name}}`)) return text;
  for (const old of oldValues.filter(Boolean)) {
    const pattern = old.replace(/[.,]/g, "[.,]").replace(/[()*+?^$|{}\\]/g, "\\$&").replaceAll(" ", "\\s?");
    const places = [...text.matchAll(new RegExp(`(?<![\\d.,])${pattern}(?![\\p{L}\\d/²³]|[.,]\\d)`, "gu"))];
    // Where the number stands several times, it may mean several things.
    if (places.length === 1) return `${text.slice(0, places[0].index)}{${name}}${text.slice(places[0].index + places[0][0].length)}`;
  }
  return `${text}\n${say("Take {} = {}, whatever the text above says.", name, `{${name}}`)}`;
}
