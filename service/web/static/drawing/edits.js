// Changes to a plane frame's request. Nodes and members are the request's own objects.

import { rowsOf } from "../json.js";

// The fields that name a node or a member.
const REFERENCES = { nodes: { members: ["start", "end"], node_loads: ["node"] }, members: { member_loads: ["member"] } };
const SUPPORTS = [["x", "y"], ["x", "y", "rotation"], ["y"], ["x"], []];
const STIFFNESS = ["EI", "EA", "rigid", "section", "material", "axis", "tension_only"];
const FIRST_MEMBER = { section: { shape: "catalogue", name: "IPE 200" }, material: { preset: "S235" } };
const FIRST_LOAD = -10;
// What would mean something else on each half of a member.
const OF_THE_WHOLE = ["bow", "EI_end", "restraints", "ends_held", "tension_only", "hinge_springs", "section_end", "haunches"];
export const PLACED = ["at", "from", "to", "qx_end", "qy_end"];

const all = (input, key) => rowsOf(input, key).map(([, row]) => row);
const listOf = (value) => (Array.isArray(value) ? value : []);
const picked = (row, keys) => structuredClone(Object.fromEntries(Object.entries(row).filter(([key]) => keys.includes(key))));

// The service reads an id that is a number as its digits.
export const isSame = (one, other) => one !== undefined && String(one) === String(other);

function append(input, key, row) {
  input[key] = [...listOf(input[key]), row];
  return row;
}

function keep(input, key, test) {
  input[key] = all(input, key).filter(test);
  if (!input[key].length) delete input[key];
}

function setList(row, key, list) {
  if (list.length) row[key] = list;
  else delete row[key];
}

function freeId(rows, candidate) {
  const taken = new Set(rows.map(({ id }) => String(id)));
  for (let count = 0; ; count++) if (!taken.has(candidate(count))) return candidate(count);
}

export function addNode(input, [x, y]) {
  const id = freeId(all(input, "nodes"), (count) => String.fromCharCode(65 + (count % 26)) + (Math.floor(count / 26) || ""));
  return append(input, "nodes", { id, x, y });
}

const memberId = (input, start, end) => freeId(all(input, "members"), (count) => `${start}${end}${count ? `-${count + 1}` : ""}`);

// It is as stiff as the last one that is no tie. Two nodes that are joined already get no second member.
export function addMember(input, { id: start }, { id: end }) {
  const members = all(input, "members");
  const joins = (member) => [start, end].every((id) => isSame(member.start, id) || isSame(member.end, id));
  const stiffness = picked(members.findLast((member) => !member.tension_only) ?? FIRST_MEMBER, STIFFNESS);
  return members.find(joins) ?? append(input, "members", { id: memberId(input, start, end), start, end, ...stiffness });
}

// Cuts a member in two at a new node, unless that would change what it is or carries. Says whether it did.
export function split(input, member, node) {
  const loads = all(input, "member_loads").filter((load) => isSame(load.member, member.id));
  const bends = member.EI || member.section || member.rigid;
  if (!bends || OF_THE_WHOLE.some((key) => member[key]) || loads.some((load) => PLACED.some((key) => key in load))) return false;
  const second = { ...structuredClone(member), id: memberId(input, node.id, member.end), start: node.id };
  member.end = node.id;
  setList(member, "hinges", listOf(member.hinges).filter((end) => end === "start"));
  setList(second, "hinges", listOf(second.hinges).filter((end) => end === "end"));
  append(input, "members", second);
  for (const load of loads) append(input, "member_loads", { ...load, member: second.id });
  return true;
}

export function nextSupport(node) {
  const now = SUPPORTS.findIndex((held) => String(held) === String(listOf(node.restrain).toSorted((a, b) => a.length - b.length || a.localeCompare(b))));
  setList(node, "restrain", [...SUPPORTS[(now + 1) % SUPPORTS.length]]);
}

// `ends` are pairs of a member and "start" or "end". Unless all are hinged already, all become so.
export function toggleHinges(ends) {
  const areHinged = ends.every(([member, end]) => listOf(member.hinges).includes(end));
  for (const [member, end] of ends) {
    setList(member, "hinges", ["start", "end"].filter((each) => (each === end ? !areHinged : listOf(member.hinges).includes(each))));
  }
}

export const endsAt = (input, node) => all(input, "members").flatMap((member) => (
  ["start", "end"].filter((end) => isSame(member[end], node.id)).map((end) => [member, end])
));

// A load on each of these nodes or members, like the last of its kind. Gives them, and the path of the first one's value.
export function addLoads(input, kind, rows) {
  const [key, owner, value] = kind === "nodes" ? ["node_loads", "node", "fy"] : ["member_loads", "member", "qy"];
  const last = all(input, key).findLast((load) => load[value] !== undefined) ?? picked(all(input, key).at(-1) ?? {}, ["case"]);
  const loads = rows.map(({ id }) => append(input, key, { [owner]: id, [value]: FIRST_LOAD, ...picked(last, [value, "case", "axes", "height"]) }));
  return { loads, field: [key, input[key].indexOf(loads[0]), value] };
}

// With all that refers to it, and the nodes that this leaves with no member.
export function remove(input, kind, row) {
  if (!REFERENCES[kind]) return keep(input, kind, (load) => load !== row);
  const members = kind === "members" ? [row] : endsAt(input, row).map(([member]) => member);
  keep(input, "members", (member) => !members.includes(member));
  keep(input, "member_loads", (load) => !members.some(({ id }) => isSame(load.member, id)));
  const wasJoined = (node) => members.some(({ start, end }) => isSame(start, node.id) || isSame(end, node.id));
  const nodes = all(input, "nodes").filter((node) => node === row || (wasJoined(node) && !endsAt(input, node).length));
  keep(input, "nodes", (node) => !nodes.includes(node));
  keep(input, "node_loads", (load) => !nodes.some(({ id }) => isSame(load.node, id)));
}

// After a node or member has got another id. Gives the paths that followed, or null where the id is missing or taken.
export function rename(input, kind, before, after) {
  const named = (id) => all(input, kind).filter((row) => isSame(row.id, id)).length;
  if (!REFERENCES[kind] || named(after) !== 1) return null;
  if (named(before)) return [];
  const followed = Object.entries(REFERENCES[kind]).flatMap(([list, keys]) => rowsOf(input, list).flatMap(([index, row]) => (
    keys.filter((key) => isSame(row[key], before)).map((key) => [list, index, key])
  )));
  for (const [list, index, key] of followed) input[list][index][key] = after;
  if (kind === "nodes" && isSame(input.monitor?.node, before)) {
    input.monitor.node = after;
    followed.push(["monitor", "node"]);
  }
  return followed;
}

export const stiffnessOf = (member) => (member.rigid ? "rigid" : member.section || member.material ? "section" : "EI");

export function setStiffness(member, kind) {
  for (const key of STIFFNESS) delete member[key];
  Object.assign(member, structuredClone({ rigid: { rigid: true }, section: FIRST_MEMBER, EI: {} }[kind]));
}

// Ties stay ties.
export function copyStiffnessToAll(input, from, members = all(input, "members")) {
  for (const member of members.filter((each) => each !== from && !each.tension_only === !from.tension_only)) {
    for (const key of STIFFNESS) delete member[key];
    Object.assign(member, picked(from, STIFFNESS));
  }
}
