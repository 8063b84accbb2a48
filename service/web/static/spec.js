// Reading the OpenAPI document, from which the menu and the forms are made.

import { callForJson } from "./api.js";

const spec = await callForJson("openapi.json");

export const { schemas } = spec.components;

export function resolved(schema) {
  const reference = schema?.$ref ?? schema?.anyOf?.find((option) => option.$ref)?.$ref;
  return reference ? { ...schemas[reference.split("/").pop()], ...schema } : schema ?? {};
}

export const calculations = Object.fromEntries(
  schemas.GradeRequest.properties.calculation.enum.map((name) => {
    const { requestBody, "x-title": title, "x-question": question, "x-model": model } = spec.paths[`/v1/${name}`].post;
    return [name, { name, title, question, model, request: resolved(requestBody.content["application/json"].schema) }];
  }),
);

export const isCalculation = (name) => typeof name === "string" && Object.hasOwn(calculations, name);

// The schema of a field of an object, if it has that field.
export const fieldOf = (schema, key) => (Object.hasOwn(schema.properties ?? {}, key) ? resolved(schema.properties[key]) : undefined);

export const unitsOf = (input) => ({ force: input.units?.force ?? "N", length: input.units?.length ?? "m", ...(input.units?.temperature && { temperature: input.units.temperature }) });

export function unitOf(schema, units, key) {
  if (key === "density") return "kg/m³"; // in every system
  const dimension = schema["x-dimension"] ?? schema.items?.["x-dimension"] ?? "number";
  const degree = units.temperature === "°F" ? "°F" : "K";
  const named = { number: "", temperature: units.temperature ?? "°C", "temperature difference": degree, area: "length^2" }[dimension] ?? dimension;
  const symbols = { ...units, angle: "rad", temperature: degree };
  return named
    .replace(/force|length|angle|temperature/g, (word) => symbols[word])
    .replace(/\^(\d)/, (_, power) => "⁰¹²³⁴⁵⁶"[power])
    .replace("*", "·");
}
