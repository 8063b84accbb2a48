// The shapes of an answer that can be laid over the structure: modes, a deflection, or a mechanism's motion.

import { formatNumber, say } from "../texts.js";
import { polyline } from "./symbols.js";
import { between, length, plus } from "./vectors.js";

const SHARE_OF_EXTENT = 0.1; // the largest displacement, as it is drawn

const own = (object, id) => (Object.hasOwn(object ?? {}, id) ? object[id] : undefined);
const ofNode = (motion, axes) => axes.map((axis) => motion?.[`u${axis}`] ?? 0);

// `shifts` gives a member's displacements at evenly spaced points.
function along({ nodes, members }, axes) {
  return ({ row }) => {
    const stations = own(members, row.id)?.stations;
    if (stations?.s.length) return stations.s.map((_, index) => axes.map((axis) => stations[`u${axis}`][index]));
    return own(members, row.id) && [row.start, row.end].map((id) => ofNode(own(nodes, id), axes));
  };
}

// `body` is an answer or a refusal. Each shape is {name, shifts, isMechanism}.
export function shapesOf(body, axes) {
  if (Object.keys(body?.motion ?? {}).length) {
    const shifts = ({ row }) => [row.start, row.end].map((id) => own(body.motion, id) ?? axes.map(() => 0));
    return [{ name: say("Mechanism"), shifts, isMechanism: true }];
  }
  if (body?.modes) return body.modes.map((mode, index) => ({ name: say("Mode {}: η = {}", index + 1, formatNumber(mode.load_factor, 4)), shifts: along(mode, axes) }));
  return body?.nodes ? [{ name: say("Deflection, magnified"), shifts: along(body, axes) }] : [];
}

// A function from the swing, −1 to 1, to the SVG path.
export function outlineOf(shape, structure, view) {
  const lines = structure.members.map((member) => [member, shape.shifts(member)]).filter(([, shifts]) => shifts);
  const largest = lines.reduce((most, [, shifts]) => Math.max(most, ...shifts.map(length)), 0);
  const factor = largest ? (SHARE_OF_EXTENT * structure.extent) / largest : 0;
  return (swing) => lines.map(([{ start, end }, shifts]) => (
    polyline(shifts.map((shift, index) => view.toScreen(plus(between(start.at, end.at, index / (shifts.length - 1)), shift, swing * factor))))
  )).join("");
}
