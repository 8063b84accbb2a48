// A frame that is sized has families where one that is checked has names. One structure holds both.

import { isObject, rowsOf } from "./json.js";

export const FRAME_SIZE = "frame/size";

const listedIn = (input) => rowsOf(input, "members").filter(([, { section }]) => isObject(section) && section.shape === "catalogue");

// The paths of the names that a sizing leaves aside.
export const namesBesideFamilies = (request) => (
  listedIn(request).filter(([, { section }]) => section.family && section.name).map(([index]) => ["members", index, "section", "name"])
);

// The members that had a family search that of their present section. If none had one, all do.
export async function enterFrameSizing(input, familyOf) {
  const sections = listedIn(input).map(([, { section }]) => section);
  const sought = sections.some(({ family }) => family) ? sections.filter(({ family }) => family) : sections;
  for (const alike of Map.groupBy(sought, ({ name }) => name).values()) {
    const family = await familyOf(alike[0]);
    if (family) for (const section of alike) section.family = family;
  }
}

// A member with no name gets the one that was chosen. With `replacesSize`, every member that was sought does.
export function leaveFrameSizing(input, answer, replacesSize) {
  for (const [, { id, group, section }] of answer ? listedIn(input) : []) {
    if (section.family && (replacesSize || !section.name)) section.name = answer.chosen[group ?? id];
  }
}

// The question that suits a new structure: the present one if it is on that model, and a sizing just where there are families.
export function questionFor(model, input, present, presentModel) {
  if (model !== "frame") return model === presentModel ? present : "space/buckling";
  if (listedIn(input).some(([, { section }]) => section.family)) return FRAME_SIZE;
  return model === presentModel && present !== FRAME_SIZE ? present : "frame/design";
}
