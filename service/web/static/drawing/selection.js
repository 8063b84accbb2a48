// What is selected in the drawing: nodes, members or loads of one kind. An edit of the first is made to all.

import { isObject, rowsOf } from "../json.js";

const KINDS = ["nodes", "members", "node_loads", "member_loads"];
const TAKEN_WHOLE = ["section", "material"];
export const OWN_FIELDS = ["id", "start", "end", "node", "member"]; // These are never shared.

// Makes the changes from `before` to `after` in `other` too.
function repeat(before, after, other, leftOut = []) {
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    if (leftOut.includes(key) || JSON.stringify(before[key]) === JSON.stringify(after[key])) continue;
    if ([before, after, other].every((each) => isObject(each[key])) && !TAKEN_WHOLE.includes(key)) repeat(before[key], after[key], other[key]);
    else if (after[key] === undefined) delete other[key];
    else other[key] = structuredClone(after[key]);
  }
}

export class Selection {
  input = {};
  kind = undefined;
  rows = []; // The request's own objects.

  // The first row's place in the request, or nothing.
  get first() {
    return this.rows.length ? { kind: this.kind, index: this.input[this.kind].indexOf(this.rows[0]) } : undefined;
  }

  has(row) {
    return this.rows.includes(row);
  }

  kindOf(row) {
    return KINDS.find((kind) => Array.isArray(this.input[kind]) && this.input[kind].includes(row));
  }

  set(rows) {
    this.kind = this.kindOf(rows[0]);
    this.rows = rows.filter((row) => this.kind && this.kindOf(row) === this.kind);
    this.before = structuredClone(this.rows[0]);
  }

  toggle(row) {
    if (this.has(row)) this.set(this.rows.filter((each) => each !== row));
    else this.set(this.kindOf(row) === this.kind ? [...this.rows, row] : [row]);
  }

  // After an edit elsewhere, a row that is gone is no longer selected. In a copy, as Undo makes, its id finds it.
  follow(input) {
    const now = rowsOf(input, this.kind).map(([, row]) => row);
    const isCopy = input !== this.input;
    const found = this.rows.map((row) => now.find((each) => each === row || (isCopy && row.id !== undefined && each.id === row.id)));
    this.input = input;
    this.set(found.filter(Boolean));
  }

  shareEdit() {
    for (const other of this.rows.slice(1)) repeat(this.before, this.rows[0], other, OWN_FIELDS);
    this.follow(this.input);
  }
}
