// Changes to a plane frame's haunches, and to what restrains it out of its plane.

import { rowsOf, setAt } from "../json.js";
import { kindOf } from "./marks.js";
import { length, minus, tidy } from "./vectors.js";

const NEXT_BRACING = { none: ["lateral", "twist"], fork: ["lateral"], lateral: [] };
const SAME_PLACE = 9; // In pixels. A click this near to a restraint changes it.
const BESIDE = 3; // In pixels. A click this far from a member's line means one of its flanges.
const HAUNCHED_SHARE = 0.2;

// Gives a node the next of: a fork, held sideways, held by nothing, not said.
export function nextBracing(row) {
  const restrain = NEXT_BRACING[row.bracing ? kindOf(row.bracing) : "none"];
  setAt(row, ["bracing"], restrain && { restrain: [...restrain] });
}

function flangeAt([right, down], [x, y]) {
  if (Math.hypot(right, down) < BESIDE) return undefined;
  if (Math.abs(y) > Math.abs(x)) return right > 0 ? "right" : "left";
  return down > 0 ? "lower" : "upper";
}

// Adds a lateral restraint where a member was hit. One that is there gets a stay, and is then removed.
export function nextRestraint({ row, start, end, share, offset }, structure, view) {
  const span = minus(end.at, start.at);
  const at = share * length(span);
  const points = rowsOf(row, "restraints").map(([, point]) => point);
  const there = points.find((point) => Math.abs(structure.numberOf("at", point.at) - at) * view.scale <= SAME_PLACE);
  const height = flangeAt(offset, span);
  if (!there) points.push({ at: tidy(Math.min(length(span), view.snapped([at])[0])), restrain: ["lateral"], ...(height && { height }) });
  else if (kindOf(there) === "lateral") there.restrain = ["lateral", "twist"];
  else points.splice(points.indexOf(there), 1);
  setAt(row, ["restraints"], points.length ? points : undefined);
}

// Adds or removes the haunch at the nearer end. Gives the path of a new one's length.
export function toggleHaunch({ row, index, start, end, share }) {
  const path = ["haunches", share < 0.5 ? "start" : "end"];
  const isNew = !row.haunches?.[path[1]];
  setAt(row, path, isNew ? { length: Number((HAUNCHED_SHARE * length(minus(end.at, start.at))).toPrecision(2)) } : undefined);
  return isNew ? ["members", index, ...path, "length"] : undefined;
}
