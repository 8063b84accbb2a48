// The force diagrams of an answer, laid over the structure.

import { graphic } from "../dom.js";
import { formatNumber, say } from "../texts.js";
import { polyline } from "./symbols.js";
import { between, length, minus, plus, times, unit } from "./vectors.js";

const HEIGHT = 40; // In pixels: the largest value, as it is drawn.
const MOST_LABELLED = 12;
const NOISE = 1e-9; // A diagram below this share of the frame's forces is only rounding.
// The answer's fields that have a diagram's true peak, which may lie between two stations.
const PEAKS = { N: "axial_force", M: "max_moment", My: "max_moment_y", Mz: "max_moment_z", T: "max_torque" };

const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];

// Pairs of a distance from the member's start and a value, with both sides of each jump.
function valuesAlong({ stations, jumps = [] }, key) {
  const atJumps = jumps.flatMap((jump) => (jump[key] ?? []).map((value) => [jump.s, value]));
  const even = stations.s.map((s, index) => [s, stations[key][index]]).filter(([s]) => !atJumps.some(([at]) => at === s));
  return [...even, ...atJumps].sort(([a], [b]) => a - b);
}

// The direction in which a positive value is drawn. In the plane it is the member's right, so M lies on the side in tension.
function sideOf({ start, end }, results, key) {
  const along = unit(minus(end.at, start.at));
  if (!results.z_axis) return [along[1], -along[0]];
  return times(key === "Mz" || key === "Vy" ? cross(results.z_axis, along) : results.z_axis, -1);
}

// Each diagram is {key, name, members}.
export function diagramsOf({ members = {} }, units) {
  const { stations } = Object.values(members)[0] ?? {};
  const moment = `${units.force}·${units.length}`;
  const kinds = [
    [["M", "My", "Mz"], (key) => say("Moment {}", key), moment],
    [["T"], (key) => say("Torque {}", key), moment],
    [["V", "Vy", "Vz"], (key) => say("Shear force {}", key), units.force],
    [["N"], (key) => say("Axial force {}", key), units.force],
  ];
  return kinds.flatMap(([keys, name, itsUnit]) => keys.filter((key) => stations?.[key]?.length).map((key) => ({ key, name: `${name(key)} [${itsUnit}]`, members })));
}

export function paintDiagram({ key, members }, structure, view) {
  const drawn = structure.members.filter(({ row }) => Object.hasOwn(members, row.id)).map((member) => {
    const results = members[member.row.id];
    const values = valuesAlong(results, key);
    const top = values.reduce((best, each) => (Math.abs(each[1]) > Math.abs(best[1]) ? each : best));
    return { member, values, top, side: sideOf(member, results, key), peak: Math.abs(results[PEAKS[key]] ?? top[1]), results };
  });
  const largest = Math.max(0, ...drawn.map(({ peak }) => peak));
  const scale = Math.max(0, ...drawn.map(({ results }) => Math.max(Math.abs(results.axial_force), results.max_moment / structure.extent)));
  if (largest <= NOISE * scale) return [];
  const pixel = ({ member: { start, end }, side }, [s, value]) => (
    plus(view.toScreen(between(start.at, end.at, s / length(minus(end.at, start.at)))), view.direction(side), (HEIGHT * value) / largest)
  );
  const outlines = drawn.map((each) => `${polyline([[0, 0], ...each.values, [each.values.at(-1)[0], 0]].map((point) => pixel(each, point)))}Z`);
  const labelled = drawn.filter(({ peak }) => peak > largest / 100).sort((a, b) => b.peak - a.peak).slice(0, MOST_LABELLED);
  return [graphic("path", { d: outlines.join("") }), labelled.map((each) => {
    const sign = Math.sign(each.top[1]) || 1;
    const [x, y] = plus(pixel(each, each.top), view.direction(each.side), 12 * sign);
    return graphic("text", { x, y: y + 4, "text-anchor": "middle" }, formatNumber(sign * each.peak, 4));
  })];
}
