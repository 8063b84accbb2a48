// A sizing and a check describe a section in different ways. One structure holds both, and neither changes the other.

import { solve } from "./api.js";
import { enterFrameSizing, FRAME_SIZE, leaveFrameSizing, namesBesideFamilies } from "./frames.js";
import { isObject } from "./json.js";
import { calculations, fieldOf } from "./spec.js";

const SIZES = ["diameter", "width", "height"]; // a sizing takes these too, where another size is the open one
const ALTERNATIVES = ["aspect_ratio", "inner_ratio", "thickness", "width", "height", "diameter"]; // the first one holds

const sectionSchemaOf = (calculation) => fieldOf(calculations[calculation].request, "section");

export const isSizing = (calculation) => calculation === FRAME_SIZE || Boolean(sectionSchemaOf(calculation)?.properties?.family);

const hasSegments = (input) => Array.isArray(input.segments) && input.segments.length > 0;

// The paths of those fields of a request that only the structure's other questions use.
// `open` names the size that the last sizing sought.
export function unusedPaths(calculation, request, open) {
  if (calculation === FRAME_SIZE) return namesBesideFamilies(request);
  if (hasSegments(request) && fieldOf(calculations[calculation].request, "length")) {
    return ["length", "section"].filter((key) => Object.hasOwn(request, key)).map((key) => [key]);
  }
  const { section } = request;
  if (!isSizing(calculation) || !isObject(section)) return [];
  const byShape = sectionSchemaOf(calculation).properties.shape["x-fields"];
  const taken = Object.hasOwn(byShape, section.shape) ? byShape[section.shape] : [];
  const given = ALTERNATIVES.filter((key) => taken.includes(key) && Object.hasOwn(section, key));
  const kept = given.find((key) => key !== open) ?? given[0];
  return Object.keys(section).filter((key) => key !== kept && (SIZES.includes(key) || key === open)).map((key) => ["section", key]);
}

async function answerTo(calculation, input) {
  const result = await solve(calculation, input);
  return result?.status === 200 ? result.body : undefined;
}

// Only the service knows every spelling of a section's name.
async function familyOf({ shape, name, manufacture }) {
  if (shape !== "catalogue" || !name) return undefined;
  return (await answerTo("sections/properties", { section: { shape, name, manufacture } }))?.family;
}

// A sizing takes a beam of segments as one of their whole length, and searches the family of the section at hand.
async function enterSizing({ calculation, input }) {
  if (hasSegments(input)) {
    const readings = (await answerTo("convert", { calculation, input }))?.readings ?? {};
    const lengths = input.segments.map((segment, index) => readings[`/segments/${index}/length`]?.value ?? segment?.length);
    if (lengths.every(Number.isFinite)) input.length = lengths.reduce((sum, length) => sum + length);
    if (isObject(input.segments[0]?.section)) input.section = { ...input.segments[0].section };
  }
  const family = isObject(input.section) && (await familyOf(input.section));
  if (family) input.section.family = family;
}

// A section with no size gets the one that was found. So does one of another family than was searched.
async function leaveSizing(problem, answer, replacesSize) {
  const { section } = problem.input;
  if (!answer || !isObject(section)) return;
  const found = answer.chosen_section ?? { name: answer.chosen };
  const keys = found.name ? ["name"] : section.aspect_ratio ? ["width", "height"] : [answer.dimension];
  const isOfOtherFamily = found.name && section.name && (await familyOf(section)) !== section.family;
  for (const key of keys) if (replacesSize || isOfOtherFamily || section[key] === undefined) section[key] = found[key];
  if (replacesSize) delete problem.input.segments;
  problem.open = found.name ? undefined : answer.dimension;
}

// A copy of the problem under another question on its model. `request` is what its present question is sent, and
// `answer` what that gave, if it has come.
export async function carried(problem, calculation, { request, answer, replacesSize }) {
  const copy = structuredClone(problem);
  if (problem.calculation === FRAME_SIZE) leaveFrameSizing(copy.input, answer ?? (await answerTo(FRAME_SIZE, request)), replacesSize);
  else if (calculation === FRAME_SIZE) await enterFrameSizing(copy.input, familyOf);
  else if (isSizing(problem.calculation)) await leaveSizing(copy, answer ?? (await answerTo(problem.calculation, request)), replacesSize);
  else if (isSizing(calculation)) await enterSizing(copy);
  return { ...copy, calculation };
}
