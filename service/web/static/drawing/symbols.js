// The symbols of structural drawing, as SVG paths in pixels. `side` points from the node to the ground.

import { plus, unit } from "./vectors.js";

export const polyline = (points) => `M${points.map((point) => point.map((pixel) => pixel.toFixed(1)).join(" ")).join("L")}`;

// Each line's points are given toward the ground and across.
function placed(at, side, ...lines) {
  return lines.map((line) => polyline(line.map(([toward, across]) => plus(plus(at, side, toward), [-side[1], side[0]], across)))).join("");
}

const ground = (depth, half = 12) => [[[depth, -half], [depth, half]], ...[-1, -0.5, 0, 0.5, 1].map((s) => [[depth, s * half], [depth + 5, s * half - 4]])];

export const pin = (at, side, rolls) => placed(at, side, [[0, 0], [14, 8], [14, -8], [0, 0]], ...ground(rolls ? 19 : 14));
export const clamp = (at, side) => placed(at, side, ...ground(0, 14));
export const slider = (at, side) => placed(at, side, [[0, -10], [0, 10]], ...ground(5, 14));
export const square = (at) => placed(at, [0, 1], [[-7, -7], [-7, 7], [7, 7], [7, -7], [-7, -7]]);

export function spring(at, side) {
  const zigzag = [0, 1, -1, 1, -1, 1, -1, 0].map((swing, step) => [7 + 3.4 * step, 4.5 * swing]);
  return placed(at, side, [[0, 0], ...zigzag, [36, 0]], ...ground(36, 9));
}

const curl = (at, count, radius, angle) => Array.from({ length: count + 1 }, (_, step) => {
  const share = step / count;
  return plus(at, [Math.cos(angle(share)), -Math.sin(angle(share))], radius(share));
});

export const spiral = (at) => polyline(curl(at, 40, (share) => 3 + 10 * share, (share) => 11 * share));

const head = (tip, heading, size = 8) => placed(tip, heading, [[-size, 0.44 * size], [0, 0], [-size, -0.44 * size]]);

export const arrow = (tip, heading, size) => polyline([plus(tip, heading, -size), tip]) + head(tip, heading, Math.min(8, size / 2));

export function moment(at, isAnticlockwise) {
  const arc = curl(at, 18, () => 20, (share) => Math.PI / 2 + (isAnticlockwise ? 1 : -1) * 3.8 * (share - 0.5));
  return polyline(arc) + head(arc.at(-1), unit(plus(arc.at(-1), arc.at(-3), -1)));
}
