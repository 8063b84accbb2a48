// A text such as "1.125 in" is a decimal in English, and may be a thousand in German. It must not change its meaning
// when the page's language changes, or when a link or a file is opened in another language than it was typed in.

import { notify } from "./api.js";
import { isObject } from "./json.js";
import { calculations, fieldOf, resolved } from "./spec.js";
import { language, say } from "./texts.js";

const DOUBTFUL = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,]|[ ']\d)/g;

const isQuantity = (schema) => schema["x-dimension"] || schema.anyOf?.some(({ type }) => type === "number");

// Each quantity that has such a number, as its holder and its key. `schemas` are the holder's, in each calculation.
function* doubtfulTexts(holder, schemas) {
  for (const [key, value] of Object.entries(holder)) {
    const own = schemas.map((schema) => fieldOf(schema, key) ?? resolved(schema.items ?? (schema.additionalProperties || {})));
    if (isObject(value) || Array.isArray(value)) yield* doubtfulTexts(value, own);
    else if (typeof value === "string" && value.search(DOUBTFUL) >= 0 && own.some(isQuantity)) yield [holder, key];
  }
}

// `problem.typedIn` is the language in which its doubtful texts were last read.
export function keepMeaning(problem) {
  const { input, typedIn } = problem;
  const { model } = calculations[problem.calculation];
  const requests = Object.values(calculations).filter((each) => each.model === model).map(({ request }) => request);
  const doubtful = input.decimal_mark ? [] : [...doubtfulTexts(input, requests)];
  const hasChanged = typedIn && typedIn !== language();
  problem.typedIn = doubtful.length && !hasChanged ? language() : undefined;
  if (!doubtful.length || !hasChanged) return;
  if (typedIn === "de") {
    const [holder, key] = doubtful[0];
    input.decimal_mark = ",";
    notify(say("The decimal mark is now the comma, so that {} is read as in German.", holder[key]));
  } else for (const [holder, key] of doubtful) holder[key] = holder[key].replace(DOUBTFUL, "$&0");
}
