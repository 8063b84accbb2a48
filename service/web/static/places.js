// The supports and loads that stand at the end of a segment. They must go with it when a template varies its length.

import { unambiguous } from "./form/controls.js";
import { pathOf, pointerOf, rowsOf, setAt, valueAt } from "./json.js";
import { unitsOf } from "./spec.js";

const SAME_PLACE = 1e-9; // of the whole length
const PLACED = ["points", "loads", "bedding"];
const isFormula = (value) => /^\s*=/.test(value);

const lengthPaths = (input) => (
  Array.isArray(input.segments) ? rowsOf(input, "segments").map(([index]) => ["segments", index, "length"]) : [["length"]]
);

// For the pointer of each such place: the number of segments before it. `readings` has the values of the input's texts.
export function tiedPlaces(input, readings) {
  const numberAt = (path) => (typeof valueAt(input, path) === "number" ? valueAt(input, path) : readings[pointerOf(path)]?.value);
  let reached = 0;
  const ends = lengthPaths(input).map((path) => (reached += numberAt(path)));
  const paths = PLACED.flatMap((list) => rowsOf(input, list).flatMap(([index]) => ["at", "from", "to"].map((key) => [list, index, key])));
  const counts = paths.map((path) => [pointerOf(path), 1 + ends.findIndex((end) => Math.abs(end - numberAt(path)) <= SAME_PLACE * reached)]);
  return Object.fromEntries(counts.filter(([, count]) => count));
}

// Writes each tied place as the sum of the lengths before it, where one of those is a formula.
export function movePlaces(input, tied, readings) {
  const unit = unitsOf(input).length;
  const terms = lengthPaths(input).map((path) => {
    const given = valueAt(input, path);
    if (!isFormula(given)) return `${unambiguous(typeof given === "number" ? given : readings[pointerOf(path)]?.value)} ${unit}`;
    const formula = given.trim().slice(1).trim();
    return /[-+]/.test(formula) ? `(${formula})` : formula;
  });
  for (const [pointer, count] of Object.entries(tied)) {
    if (!lengthPaths(input).slice(0, count).some((path) => isFormula(valueAt(input, path)))) continue;
    const before = terms.slice(0, count);
    const sum = [...new Set(before)].map((term) => {
      const times = before.filter((each) => each === term).length;
      return times > 1 ? `${times}*${term}` : term;
    });
    setAt(input, pathOf(pointer), `=${sum.join(" + ")}`);
  }
}
