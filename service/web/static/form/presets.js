// What a material's preset stands for, in the problem's units.

import { callForJson } from "../api.js";
import { schemas, unitOf } from "../spec.js";
import { formatNumber, nameOf } from "../texts.js";

const lists = new Map();
const isKnown = (units) => Object.entries(units).every(([kind, name]) => schemas.Units.properties[kind].enum.includes(name));

// Undefined for a name or units that the service would refuse.
export async function presetNamed(name, units) {
  if (typeof name !== "string" || !isKnown(units)) return undefined;
  const query = new URLSearchParams(units).toString();
  if (!lists.has(query)) lists.set(query, callForJson(`v1/materials?${query}`));
  const list = await lists.get(query);
  if (!list) lists.delete(query);
  return list?.materials.find(({ preset, aliases }) => [preset, ...aliases].some((each) => each.toLowerCase() === name.toLowerCase()));
}

// Its values in one line, without those that the material replaces.
export function summaryOf(preset, material, units) {
  const { properties } = schemas.Material;
  const values = ["E", "yield_strength", "thermal_expansion", "density"].filter((key) => preset[key] && material[key] === undefined).map((key) => (
    `${nameOf(key)} = ${formatNumber(preset[key])} ${unitOf(properties[key], units, key)}`
  ));
  if (preset.tetmajer && !material.tetmajer) {
    const [a, b] = ["a", "b"].map((key) => `${key} = ${formatNumber(preset.tetmajer[key])}`);
    values.push(`${nameOf("tetmajer")} ${a}, ${b} ${unitOf(properties.E, units)}`);
  }
  return values.join("; ");
}
