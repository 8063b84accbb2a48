// A structure as SVG. Each node, member and load is a group that names its row of the request.

import { graphic } from "../dom.js";
import { formatNumber, nameOf } from "../texts.js";
import { memberMarks, nodeMark } from "./marks.js";
import * as symbols from "./symbols.js";
import { between, dot, length, minus, plus, tidy, times, unit } from "./vectors.js";

const MOST_LABELLED = 40; // members
const LETTER_WIDTH = 7; // pixels
const [DOWN, LEFT] = [[0, 1], [-1, 0]];

const path = (d, kind) => d && graphic("path", { d, class: kind });
const circle = ([cx, cy], r, kind) => graphic("circle", { cx, cy, r, class: kind });
const shown = (value) => (typeof value === "number" ? formatNumber(value, 4) : String(value).replace(/^=/, "")).slice(0, 22);
const includes = (list, item) => Array.isArray(list) && list.includes(item);

function label(text, [x, y], side = [0, 0]) {
  const anchor = Math.abs(side[0]) < 0.35 ? "middle" : side[0] > 0 ? "start" : "end";
  return graphic("text", { x: x + 5 * side[0], y: y + 4 + 10 * side[1], "text-anchor": anchor }, text);
}

export function paintGrid(view) {
  if (view.turn) {
    const origin = [34, view.size[1] - 34];
    return ["x", "y", "z"].map((name, axis) => {
      const towards = view.direction([0, 1, 2].map((each) => Number(each === axis)));
      return graphic("g", { class: "axes" }, path(symbols.polyline([origin, plus(origin, towards, 20)])), label(name, plus(origin, towards, 21), unit(towards)));
    });
  }
  const step = view.grid * view.scale >= 5 ? view.grid : view.roundGrid;
  const labelled = step * ([1, 2, 4, 10, 20].find((count) => count * step * view.scale >= 48) ?? 20);
  const [low, high] = [view.toModel([0, view.size[1]]), view.toModel([view.size[0], 0])];
  const ticks = (axis, every) => {
    const first = Math.ceil(low[axis] / every);
    return Array.from({ length: Math.min(400, Math.floor(high[axis] / every) - first + 1) }, (_, count) => tidy((first + count) * every));
  };
  const lines = (every) => [
    ...ticks(0, every).map((x) => [[x, low[1]], [x, high[1]]]),
    ...ticks(1, every).map((y) => [[low[0], y], [high[0], y]]),
  ].map((line) => symbols.polyline(line.map((point) => view.toScreen(point)))).join("");
  return graphic("g", { class: "axes" }, path(lines(step), "fine"), path(lines(labelled), "coarse"),
    ticks(0, labelled).map((x) => label(formatNumber(x, 9), [view.toScreen([x, 0])[0], view.size[1] - 9])),
    ticks(1, labelled).map((y) => label(formatNumber(y, 9), [-2, view.toScreen([0, y])[1]], [1, 0])));
}

class Painter {
  constructor(structure, view, units, assumed) {
    Object.assign(this, { structure, view, units, assumed, tiers: new Map(), isLabelled: structure.members.length <= MOST_LABELLED });
  }

  // In a large frame, half as long as a member on the screen.
  get smallArrow() {
    const { start, end } = this.structure.members[0];
    return Math.min(18, (length(minus(start.at, end.at)) * this.view.scale) / 2);
  }

  label(...values) {
    return this.isLabelled && label(...values);
  }

  // In the middle between two pixels, and this far below their line. It reads rightward or upward.
  alongside(text, a, b, below) {
    const along = length(minus(b, a)) ? unit(minus(b, a)) : [1, 0];
    const [x, y] = times(along, along[0] < -0.01 || (along[0] < 0.01 && along[1] > 0) ? -1 : 1);
    return this.isLabelled && graphic("g", { transform: `matrix(${[x, y, -y, x, ...between(a, b, 0.5)]})` }, label(text, [0, below]));
  }

  // Away from the node's members.
  freeSide({ at, neighbours }) {
    return unit(neighbours.reduce((sum, other) => plus(sum, unit(minus(this.view.toScreen(at), this.view.toScreen(other.at)))), [0, 1e-3]));
  }

  planeSupport(node, at) {
    const [{ restrain, springs, support_angle: given }, free] = [node.row, this.freeSide(node)];
    const angle = this.structure.numberOf("support_angle", given) ?? 0;
    const turned = ([x, y]) => [x * Math.cos(angle) + y * Math.sin(angle), y * Math.cos(angle) - x * Math.sin(angle)];
    const [sideways, below] = [LEFT, DOWN].map(turned).map((side) => (dot(side, free) < -0.5 ? times(side, -1) : side));
    const [x, y, rotation] = ["x", "y", "rotation"].map((direction) => includes(restrain, direction));
    let support = "";
    if (x && y) support = rotation ? symbols.clamp(at, Math.abs(dot(sideways, free)) > 0.8 ? sideways : below) : symbols.pin(at, below, false);
    else if (x || y) support = rotation ? symbols.slider(at, x ? sideways : below) : symbols.pin(at, x ? sideways : below, true);
    else if (rotation) support = symbols.square(at);
    return [support, springs?.x && symbols.spring(at, sideways), springs?.y && symbols.spring(at, below), springs?.rotation && symbols.spiral(at)];
  }

  spaceSupport({ row: { restrain, springs } }, at) {
    const held = ["x", "y", "z", "rx", "ry", "rz"].map((direction) => includes(restrain, direction));
    if (held.every(Boolean)) return [symbols.clamp(at, DOWN)];
    const sides = [[-1, 0, 0], [0, -1, 0], [0, 0, -1]].map((axis) => this.view.direction(axis));
    const bars = held[0] && held[1] && held[2] ? [symbols.pin(at, DOWN, false)] : sides.map((side, axis) => held[axis] && symbols.pin(at, side, true));
    return [...bars, held.slice(3).some(Boolean) && symbols.square(at), ...sides.map((side, axis) => springs?.["xyz"[axis]] && symbols.spring(at, side))];
  }

  nodes(node) {
    const at = this.view.toScreen(node.at);
    const support = (this.view.turn ? this.spaceSupport(node, at) : this.planeSupport(node, at)).filter(Boolean).join("");
    const corner = [this.freeSide(node)[0] > 0.1 ? 1 : -1, -1];
    const bracing = this.assumed && nodeMark(node, at, this.structure.input, this.assumed);
    return [path(support, "support"), bracing, circle(at, this.isLabelled ? 4 : 2, "node"), this.label(shown(node.row.id ?? ""), plus(at, corner, 3), corner)];
  }

  members(member, verdict) {
    const { row, start, end } = member;
    const [a, b] = [this.view.toScreen(start.at), this.view.toScreen(end.at)];
    const along = unit(minus(b, a));
    const isBar = row.tension_only || (row.EA && !row.EI && !row.section && !row.rigid);
    const joints = [["start", plus(a, along, 9)], ["end", plus(b, along, -9)]].map(([name, at]) => (
      row.hinge_springs?.[name] ? path(symbols.spiral(at), "support") : (isBar || includes(row.hinges, name) || row.releases?.[name]?.length > 0) && circle(at, 4, "hinge")
    ));
    const stiffness = row.rigid ? nameOf("rigid") : verdict?.section ?? row.section?.name ?? row.section?.family ?? (row.EI ? `EI = ${shown(row.EI)}` : isBar && row.EA ? `EA = ${shown(row.EA)}` : nameOf(row.section?.shape ?? ""));
    const [id, remark] = [shown(row.id ?? ""), verdict?.text];
    const texts = [[id, shown(stiffness), remark], [id, remark], [remark]].map((parts) => parts.filter(Boolean).join(" · "));
    const fitting = this.isLabelled && texts.find((each) => each && LETTER_WIDTH * each.length < length(minus(b, a)));
    return [
      !this.view.turn && memberMarks(member, this.structure, this.view, Boolean(this.assumed)),
      path(symbols.polyline([a, b]), row.rigid ? "rigid" : isBar ? "bar" : "member"),
      joints,
      fitting ? this.alongside(fitting, a, b, this.view.turn || !row.restraints ? 12 : 19) : verdict?.kind === "fails" && label("✗", between(a, b, 0.5)),
      remark && graphic("title", {}, texts[0]),
    ];
  }

  onScreen(row, keys, axes) {
    const values = keys.map((key) => this.structure.numberOf(key, row[key]) ?? 0);
    return this.view.direction(axes ? axes.reduce((sum, axis, index) => plus(sum, axis, values[index]), [0, 0]) : values);
  }

  // A load's components as a direction on the screen, and in words. `axes` are those of the components.
  force(row, keys, unitName, axes) {
    const given = keys.filter((key) => row[key]);
    const heading = unit(this.onScreen(row, keys, axes));
    const text = given.map((key) => (given.length > 1 ? `${key} ` : "") + shown(given.length === 1 && typeof row[key] === "number" ? Math.abs(row[key]) : row[key])).join("; ");
    const words = [row.case && `${shown(row.case)}:`, text, given.every((key) => typeof row[key] === "number") && unitName];
    return length(heading) > 0 && { heading, text: words.filter(Boolean).join(" ") };
  }

  // How many loads lie on this side of the node or member already.
  tier(owner, heading) {
    const key = `${owner.kind} ${owner.index} ${heading.map((each) => Math.round(each) + 0)}`;
    return this.tiers.set(key, (this.tiers.get(key) ?? -1) + 1).get(key);
  }

  pointLoad({ row, owner }, at, axes) {
    const force = this.force(row, this.structure.axes.map((axis) => `f${axis}`), this.units.force, axes);
    const [turning, size] = [this.structure.numberOf("moment", row.moment), this.isLabelled ? 36 : this.smallArrow];
    const tip = force && plus(at, force.heading, this.isLabelled ? -6 : 0);
    return [
      force && [path(symbols.arrow(tip, force.heading, size)), path(symbols.polyline([tip, plus(tip, force.heading, -size)]), "reach"), this.label(force.text, plus(tip, force.heading, -size - 14 * (owner.at ? this.tier(owner, force.heading) : 0)), times(force.heading, -1))],
      Boolean(turning) && [path(symbols.moment(at, turning > 0)), this.label(shown(row.moment), plus(at, [16, -18]), [1, 0])],
    ];
  }

  node_loads(load) {
    const at = this.view.toScreen(load.owner.at);
    return [this.pointLoad(load, at), this.settlement(load, at)];
  }

  // A dashed arrow that leaves the node. What has no arrow, such as a moment in space, is written beside it.
  settlement({ row, owner }, at) {
    const angle = this.structure.numberOf("support_angle", owner.row.support_angle) ?? 0;
    const axes = this.view.turn ? undefined : [[Math.cos(angle), Math.sin(angle)], [-Math.sin(angle), Math.cos(angle)]];
    const heading = unit(this.onScreen(row, this.structure.axes.map((axis) => `u${axis}`), axes));
    const tip = plus(at, heading, 44);
    const text = ["ux", "uy", "uz", "rotation", "rx", "ry", "rz", "mx", "my", "mz"].filter((key) => row[key]).map((key) => `${nameOf(key)} = ${shown(row[key])}`).join("; ");
    return text && [
      length(heading) > 0 && path(symbols.arrow(tip, heading, 38), "settlement"),
      this.label([row.case && `${shown(row.case)}:`, text].filter(Boolean).join(" "), length(heading) ? tip : plus(at, DOWN, 22), length(heading) ? heading : DOWN),
    ];
  }

  member_loads(load) {
    const { row, owner: { start, end } } = load;
    const span = minus(end.at, start.at);
    const place = (key, otherwise) => Math.min(1, (this.structure.numberOf(key, row[key]) ?? otherwise) / length(span) || 0);
    const pixel = (share) => this.view.toScreen(between(start.at, end.at, share));
    const isLocal = row.axes === "local";
    if (isLocal && this.view.turn) return this.label("q", pixel(0.5), [0, -1]); // its axes are the solver's to find
    const axes = isLocal ? [unit(span), unit([-span[1], span[0]])] : undefined;
    if (row.at !== undefined) return this.pointLoad(load, pixel(place("at", 0)), axes);
    const keys = this.structure.axes.map((axis) => `q${axis}`);
    const unitName = `${this.units.force}/${this.units.length}`;
    const atEnd = { ...row, ...Object.fromEntries(keys.map((key) => [key, row[`${key}_end`] ?? row[key]])) };
    const [first, last] = [row, atEnd].map((each) => this.onScreen(each, keys, axes));
    const force = this.force(length(last) > length(first) ? atEnd : row, keys, unitName, axes);
    if (!force) return (row.temperature_change || row.temperature_gradient) && this.label("ΔT", pixel(0.5), [0, -1]);
    const [from, to] = [pixel(place("from", 0)), pixel(place("to", Infinity))];
    const count = Math.min(30, Math.ceil(length(minus(to, from)) / (this.isLabelled ? 26 : 60)));
    const tier = this.tier(load.owner, force.heading);
    const varies = length(minus(first, last)) > 0;
    const size = (varies ? 24 : 15) / Math.max(length(first), length(last));
    const arrows = Array.from({ length: count + 1 }, (_, step) => {
      const [tip, own] = [plus(between(from, to, step / (count || 1)), force.heading, -5 - 30 * tier), times(between(first, last, step / (count || 1)), size)];
      return { tip, own, tail: minus(tip, own) };
    });
    const [tails, tips] = ["tail", "tip"].map((key) => [arrows[0][key], arrows.at(-1)[key]]);
    const range = keys.filter((key) => row[key] || atEnd[key]).map((key) => `${key} ${shown(row[key] ?? 0)} … ${shown(atEnd[key] ?? 0)}`).join("; ");
    const isInUnits = keys.every((key) => typeof row[key] !== "string" && typeof atEnd[key] !== "string");
    const text = varies ? [row.case && `${shown(row.case)}:`, range, isInUnits && unitName].filter(Boolean).join(" ") : force.text;
    return [
      path(arrows.filter(({ own }) => length(own) > 3).map(({ tip, own }) => symbols.arrow(tip, unit(own), length(own))).join("") + symbols.polyline(tails), "line-load"),
      path(symbols.polyline(tails.map((tail, end) => between(tail, tips[end], 0.5))), "reach"),
      graphic("title", {}, text),
      LETTER_WIDTH * text.length < 1.4 * length(minus(to, from)) && this.alongside(text, ...tips.map((tip) => plus(tip, force.heading, varies ? -31 : -22)), 0),
    ];
  }
}

// `faults` has a message for each faulty row, by its pointer. `verdicts` has those of the checked members, by their id.
// `cases` are the load cases that act in what is shown, and `assumed` is given where the calculation takes bracing.
export function paintStructure(structure, view, { units, selection, faults, verdicts, cases, assumed }) {
  const painter = new Painter(structure, view, units, assumed);
  return graphic("g", { class: painter.isLabelled ? undefined : "large" }, [...structure.loads, ...structure.members, ...structure.nodes].map((item) => {
    const pointer = `/${item.kind}/${item.index}`;
    const verdict = item.kind === "members" ? verdicts.get(String(item.row.id)) : undefined;
    const isIdle = item.owner && cases && item.row.case !== undefined && !cases.has(String(item.row.case));
    const classes = [item.owner && (item.row.constant ? "load constant" : "load"), isIdle && "idle", verdict?.kind, selection.has(item.row) && "selected", faults.has(pointer) && "faulty"];
    const anchor = item.owner ?? item;
    const mark = faults.has(pointer) && circle(view.toScreen(anchor.at ?? between(anchor.start.at, anchor.end.at, 0.5)), 12, "fault");
    return graphic("g", { "data-row": pointer, class: classes.filter(Boolean).join(" ") || undefined },
      mark && [graphic("title", {}, faults.get(pointer)), mark], painter[item.kind](item, verdict));
  }));
}

export function paintCursor(view, point, from) {
  const at = view.toScreen(point);
  return graphic("g", { class: "cursor" }, from && path(symbols.polyline([view.toScreen(from), at])), circle(at, 7),
    label(point.map((value) => formatNumber(value, 9)).join(" | "), [view.size[0] - 4, 12], LEFT));
}
