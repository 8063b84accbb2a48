// What can be drawn of a request, however incomplete it is.

import { rowsOf } from "../json.js";
import { between, bounds, length, minus, shareAt } from "./vectors.js";

const LARGEST = 1e50; // the service refuses far less, and no sum of these overflows
const REACH = 14; // pixels

export class Structure {
  // `numberOf(key, value)` gives a quantity in the request's units, or undefined if it is a text that has not been read.
  constructor(input, axes, numberOf) {
    Object.assign(this, { input, axes, numberOf });
    this.nodes = rowsOf(input, "nodes")
      .map(([index, row]) => ({ kind: "nodes", index, row, at: axes.map((axis) => numberOf(axis, row[axis])), neighbours: [] }))
      .filter(({ at }) => at.every((value) => Math.abs(value) < LARGEST));
    const nodes = new Map(this.nodes.map((node) => [String(node.row.id), node]));
    this.members = rowsOf(input, "members")
      .map(([index, row]) => ({ kind: "members", index, row, start: nodes.get(String(row.start)), end: nodes.get(String(row.end)) }))
      .filter(({ start, end }) => start && end);
    for (const { start, end } of this.members) {
      start.neighbours.push(end);
      end.neighbours.push(start);
    }
    const members = new Map(this.members.map((member) => [String(member.row.id), member]));
    const loads = (kind, owners, key) => rowsOf(input, kind).map(([index, row]) => ({ kind, index, row, owner: owners.get(String(row[key])) }));
    this.loads = [...loads("node_loads", nodes, "node"), ...loads("member_loads", members, "member")].filter(({ owner }) => owner);
  }

  // The same request, after an edit.
  renewed() {
    return new Structure(this.input, this.axes, this.numberOf);
  }

  get points() {
    return this.nodes.map(({ at }) => at);
  }

  get extent() {
    return this.nodes.length ? length(minus(...bounds(this.points))) : 0;
  }

  find(selected) {
    return selected && (this[selected.kind] ?? this.loads).find(({ kind, index }) => kind === selected.kind && index === selected.index);
  }

  // The node at a pixel, or else the member, with the share of its length at which it was hit.
  hit(view, pixel, reach = REACH) {
    const nearest = (found) => found.filter(({ away }) => away <= reach).sort((a, b) => a.away - b.away)[0];
    return nearest(this.nodes.map((node) => ({ ...node, away: length(minus(view.toScreen(node.at), pixel)) })))
      ?? nearest(this.members.map((member) => {
        const [a, b] = [view.toScreen(member.start.at), view.toScreen(member.end.at)];
        const share = shareAt(a, b, pixel);
        const offset = minus(pixel, between(a, b, share));
        return { ...member, share, offset, away: length(offset) };
      }));
  }
}
