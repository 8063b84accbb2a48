// Places in a request. A path is a list of keys. A user's JSON may hold anything, so nothing here assumes a type.

import { nameOf } from "./texts.js";

export const isObject = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

export const pointerOf = (path) => path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");

export const pathOf = (pointer) => pointer.split("/").slice(1).map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));

export const valueAt = (root, path) => path.reduce((value, key) => value?.[key], root);

// Setting `undefined` removes the field, and the objects that this leaves empty.
export function setAt(parent, [key, ...rest], value) {
  if (rest.length) {
    if (typeof parent[key] !== "object" || parent[key] === null) parent[key] = {};
    setAt(parent[key], rest, value);
    if (!Array.isArray(parent) && !Object.keys(parent[key]).length) delete parent[key];
  } else if (value === undefined) delete parent[key];
  else parent[key] = value;
}

// The objects in a list, each with its index.
export const rowsOf = (input, key) => (Array.isArray(input[key]) ? [...input[key].entries()].filter(([, row]) => isObject(row)) : []);

// Such as "members › AB › EI" for /members/0/EI.
export function inWords(root, path) {
  return path.map((key, depth) => {
    if (!Array.isArray(valueAt(root, path.slice(0, depth)))) return nameOf(key);
    return valueAt(root, path.slice(0, depth + 1))?.id ?? Number(key) + 1;
  }).join(" › ");
}
