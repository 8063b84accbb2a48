// The shapes of an answer that can be laid over the structure: modes, a deflection, or a mechanism's motion.

import { say } from "../texts.js";
import { diagramsOf } from "./diagrams.js";
import { againstOne } from "./results.js";
import { polyline } from "./symbols.js";
import { between, length, plus } from "./vectors.js";

const SHARE_OF_EXTENT = 0.1; // the largest displacement, as it is drawn
const TWIST_LEVER = 0.01; // of a member's length: about as far as its section's edge lies from its axis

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

// How far the sections' edges move by twist, and whether the axes all but stand still beside that.
function twistOf({ members }) {
  const all = Object.values(members ?? {}).flatMap(({ stations }) => (stations?.twist?.length ? [stations] : []));
  const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const twisted = largest(all.map(({ s, twist }) => TWIST_LEVER * s.at(-1) * largest(twist)));
  return { twisted, onlyTwists: largest(all.flatMap(({ ux, uy, uz }) => [ux, uy, uz].map(largest))) < twisted / 100 };
}

// `body` is one combination's results, or a refusal. Each shape is {key, name, shifts, isMechanism}, or a diagram.
export function shapesOf(body, axes, units) {
  if (Object.keys(body?.motion ?? {}).length) {
    const shifts = ({ row }) => [row.start, row.end].map((id) => own(body.motion, id) ?? axes.map(() => 0));
    return [{ key: "mechanism", name: say("Mechanism"), shifts, isMechanism: true }];
  }
  const shape = (key, name, moved) => {
    const { twisted, onlyTwists } = twistOf(moved);
    return { key, name: onlyTwists ? `${name}, ${say("twist only")}` : name, shifts: along(moved, axes), twisted };
  };
  if (body?.modes) return body.modes.map((mode, index) => shape(String(index), say("Mode {}: η = {}", index + 1, againstOne(mode.load_factor, 4)), mode));
  return body?.nodes ? [shape("deflection", say("Deflection, magnified"), body), ...diagramsOf(body, units)] : [];
}

// A function from the swing, −1 to 1, to the SVG path.
export function outlineOf(shape, structure, view) {
  const lines = structure.members.map((member) => [member, shape.shifts(member)]).filter(([, shifts]) => shifts);
  const largest = lines.reduce((most, [, shifts]) => Math.max(most, ...shifts.map(length)), shape.twisted ?? 0);
  const factor = largest ? (SHARE_OF_EXTENT * structure.extent) / largest : 0;
  return (swing) => lines.map(([{ start, end }, shifts]) => (
    polyline(shifts.map((shift, index) => view.toScreen(plus(between(start.at, end.at, index / (shifts.length - 1)), shift, swing * factor))))
  )).join("");
}
