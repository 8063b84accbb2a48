// The marks on a plane frame for haunches, and for what restrains it out of its plane. They are those of the report.

import { graphic } from "../dom.js";
import { rowsOf } from "../json.js";
import { say } from "../texts.js";
import { polyline } from "./symbols.js";
import { between, dot, length, minus, plus, times, unit } from "./vectors.js";

const SIDES = { upper: [0, -1], lower: [0, 1], left: [-1, 0], right: [1, 0] };
const [OFFSET, HAUNCH] = [7, 11]; // In pixels: from a member's line to one of its flanges, and a haunch's depth.

const holds = (restraint, freedom) => Array.isArray(restraint?.restrain) && restraint.restrain.includes(freedom);

export function kindOf(restraint) {
  if (holds(restraint, "lateral")) return holds(restraint, "twist") ? "fork" : "lateral";
  return "partial";
}

function mark(at, kind, size = 4.5) {
  const corners = kind === "lateral" ? [[1, 0], [0, 1], [-1, 0], [0, -1]] : [[1, 1], [1, -1], [-1, -1], [-1, 1]];
  const title = {
    fork: say("Held sideways and against twist"),
    lateral: say("Held sideways"),
    partial: say("Partly held"),
    assumed: say("Only assumed to be held sideways and against twist"),
  }[kind];
  return graphic("path", { d: `${polyline(corners.map((corner) => plus(at, corner, size)))}Z`, class: `brace ${kind}` }, graphic("title", {}, title));
}

// The direction on the screen from a member's line to a height. `top` is that of its left side.
function toward(height, top) {
  if (Object.hasOwn(SIDES, height)) return times(top, Math.sign(dot(SIDES[height], top)));
  return times(top, { top: 1, bottom: -1 }[height] ?? (Math.sign(height) || 0));
}

// `isDesigned` says whether the calculation takes restraints.
export function memberMarks({ row, start, end }, structure, view, isDesigned) {
  const [a, b] = [view.toScreen(start.at), view.toScreen(end.at)];
  const [x, y] = unit(minus(b, a));
  const share = (key, value) => Math.min(1, (structure.numberOf(key, value) ?? 0) / length(minus(end.at, start.at)) || 0);
  const haunches = [["start", a, b], ["end", b, a]].filter(([name]) => row.haunches?.[name]).map(([name, near, far]) => {
    const corners = [near, between(near, far, share("length", row.haunches[name].length)), plus(near, toward("lower", [y, -x]), HAUNCH)];
    return graphic("path", { d: `${polyline(corners)}Z`, class: "haunch" });
  });
  const aside = (at, { height }) => plus(at, toward(height, [y, -x]), OFFSET);
  return [haunches, isDesigned && [
    rowsOf(row, "bedding").map(([, layer]) => graphic("path", { d: polyline([aside(a, layer), aside(b, layer)]), class: "bedding" })),
    rowsOf(row, "restraints").map(([, point]) => mark(aside(between(a, b, share("at", point.at)), point), kindOf(point))),
  ]];
}

// `assumed` has the ids of the nodes that the answer only takes to be braced.
export function nodeMark({ row, neighbours }, at, input, assumed) {
  if (assumed.has(String(row.id))) return mark(at, "assumed", 8);
  const bracing = row.bracing ?? (neighbours.length > 1 && !row.restrain?.length ? input.bracing : undefined);
  return bracing?.restrain?.length > 0 && mark(at, kindOf(bracing), 7);
}
