// From the model's coordinates to the screen's pixels, and back.

import { between, bounds, length, minus, plus, tidy, times } from "./vectors.js";

const MARGIN = 74; // pixels, for supports and loads
const FINEST_GRID = 14; // pixels
const EMPTY_WIDTH = { mm: 12_000, cm: 1200, dm: 120, in: 480, ft: 40 }; // about 12 m

export class View {
  size = [600, 380];
  centre = [0, 0]; // of the flat picture, in the model's units
  scale = 1; // pixels per unit
  turn = null; // for a space frame: {pivot, around, above}, with the angles in radians
  ownGrid = undefined;

  // A direction, seen flat with y upward.
  flat([x, y, z]) {
    if (!this.turn) return [x, y];
    const { around, above } = this.turn;
    const depth = x * Math.sin(around) + y * Math.cos(around);
    return [x * Math.cos(around) - y * Math.sin(around), z * Math.cos(above) + depth * Math.sin(above)];
  }

  direction(vector) {
    const [x, y] = this.flat(vector);
    return [x, -y];
  }

  toScreen(point) {
    const [x, y] = times(minus(this.flat(this.turn ? minus(point, this.turn.pivot) : point), this.centre), this.scale);
    return [this.size[0] / 2 + x, this.size[1] / 2 - y];
  }

  // In the plane only.
  toModel([left, top]) {
    return plus(this.centre, [left - this.size[0] / 2, this.size[1] / 2 - top], 1 / this.scale);
  }

  isInside(point) {
    return this.toScreen(point).every((pixel, axis) => pixel >= 0 && pixel <= this.size[axis]);
  }

  fit(points, lengthUnit) {
    const [low, high] = points.length ? bounds(points) : [[0, 0, 0], [0, 0, 0]];
    const room = this.size.map((pixels) => Math.max(pixels - 2 * MARGIN, 50));
    const [middle, span] = [between(low, high, 0.5), minus(high, low)];
    if (this.turn) this.turn.pivot = middle;
    this.centre = this.turn ? [0, 0] : middle.slice(0, 2);
    if (length(span)) {
      // A space frame must fit however it is turned.
      this.scale = this.turn ? (Math.min(...room) + MARGIN) / length(span) : Math.min(room[0] / span[0], room[1] / span[1]);
      return;
    }
    this.scale = this.size[0] / (EMPTY_WIDTH[lengthUnit] ?? 12);
    if (!points.length && !this.turn) this.centre = times(room, 0.5 / this.scale);
  }

  // What lies at `pixel` stays there.
  zoom(factor, pixel = times(this.size, 0.5)) {
    if (!Number.isFinite(Math.log(this.scale * factor))) return;
    const fixed = this.toModel(pixel);
    this.scale *= factor;
    this.centre = plus(this.centre, minus(fixed, this.toModel(pixel)));
  }

  pan([right, down]) {
    this.centre = plus(this.centre, [-right, down], 1 / this.scale);
  }

  rotate([right, down]) {
    this.turn.around += right / 100;
    this.turn.above = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.turn.above + down / 100));
  }

  // The least round step whose lines stand apart.
  get roundGrid() {
    const decade = 10 ** Math.floor(Math.log10(FINEST_GRID / this.scale));
    return tidy([1, 5, 10].map((step) => step * decade).find((step) => step * this.scale >= FINEST_GRID) ?? decade);
  }

  get grid() {
    return this.ownGrid ?? this.roundGrid;
  }

  snapped(point) {
    return point.map((value) => tidy(Math.round(value / this.grid) * this.grid));
  }
}
