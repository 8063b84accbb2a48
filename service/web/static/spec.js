// Reading the OpenAPI document, from which the forms and the units of results are made.

import { callForJson } from "./api.js";

const spec = await callForJson("openapi.json");

export function resolved(schema) {
  const reference = schema?.$ref ?? schema?.anyOf?.find((option) => option.$ref)?.$ref;
  return reference ? { ...spec.components.schemas[reference.split("/").pop()], ...schema } : schema ?? {};
}

export const calculations = Object.fromEntries(
  spec.components.schemas.GradeRequest.properties.calculation.enum.map((name) => {
    const { requestBody, responses, "x-title": title } = spec.paths[`/v1/${name}`].post;
    const schemaOf = (part) => resolved(part.content["application/json"].schema);
    return [name, { title, request: schemaOf(requestBody), answer: schemaOf(responses[200]) }];
  }),
);

export const isObject = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

export function unitOf(schema, units) {
  const dimension = schema["x-dimension"] ?? schema.items?.["x-dimension"] ?? "number";
  const named = { number: "", temperature: "°C", "temperature difference": "K", area: "length^2" }[dimension] ?? dimension;
  const symbols = { force: units?.force ?? "N", length: units?.length ?? "m", angle: "rad", temperature: "K" };
  return named
    .replace(/force|length|angle|temperature/g, (word) => symbols[word])
    .replace(/\^(\d)/, (_, power) => "⁰¹²³⁴⁵⁶"[power])
    .replace("*", "·");
}
