// Joining members where one is drawn across or onto another, and again where the node between two is deleted.

import { notify } from "../api.js";
import { rowsOf } from "../json.js";
import { say } from "../texts.js";
import { addMember, isSame, PLACED, remove, split } from "./edits.js";
import { between, length, minus, shareAt, tidy } from "./vectors.js";

const ON_LINE = 1e-3; // As a share of a member's length. The service takes a node this near as lying on the member.
const ALL_ALONG = ["bow", "EI_end", "section_end"]; // Two members with these cannot be written as one.
const BY_END = ["hinge_springs", "haunches", "ends_held"];
const OF_ITS_PLACE = ["id", "start", "end", "hinges", "restraints", ...BY_END];

// How far along the line from a to b a point lies, or nothing if it is not between them.
function shareOn(a, b, point) {
  const share = shareAt(a, b, point);
  const isOn = length(minus(between(a, b, share), point)) <= ON_LINE * length(minus(b, a));
  return isOn && share > ON_LINE && share < 1 - ON_LINE ? share : undefined;
}

const bends = ({ EI, section, rigid, tension_only: isTie }) => (EI || section || rigid) && !isTie;
const carries = ({ start, end }, node) => start.row === node.row || end.row === node.row || shareOn(start.at, end.at, node.at) !== undefined;

// Draws a member through every node in its way, and joins it to the members on which those nodes lie.
export function drawMember(input, structure, from, to) {
  const { nodes } = structure.renewed();
  const [first, last] = [from, to].map((row) => nodes.find((node) => node.row === row));
  const inTheWay = nodes.map((node) => [shareOn(first.at, last.at, node.at), node]).filter(([share]) => share).sort(([a], [b]) => a - b);
  const chain = [first, ...inTheWay.map(([, node]) => node), last];
  for (const node of chain) {
    for (const { row, start, end } of structure.renewed().members) {
      // A member that cannot be cut in two stays whole, and the service joins the node to it.
      if (bends(row) && shareOn(start.at, end.at, node.at) && !split(input, row, node.row)) input.join_nodes = true;
    }
  }
  const { members } = structure.renewed();
  chain.slice(1).forEach((node, index) => {
    if (!members.some((member) => carries(member, node) && carries(member, chain[index]))) addMember(input, chain[index].row, node.row);
  });
}

const loadsOn = (input, { id }) => rowsOf(input, "member_loads").map(([, load]) => load).filter((load) => isSame(load.member, id));
const isWhole = (load) => !PLACED.some((key) => key in load);
const without = (row, keys) => JSON.stringify(Object.entries(row).filter(([key]) => !keys.includes(key)).sort());
const listOf = (value) => (Array.isArray(value) ? value : []);

// Whether a member would mean the same if it ran the other way.
function canTurn(input, row) {
  const isSided = (load) => load.axes === "local" || load.temperature_gradient || ![undefined, "upper", "lower", "left", "right"].includes(load.height);
  return ![...BY_END, "restraints", "bedding"].some((key) => row[key]) && loadsOn(input, row).every((load) => isWhole(load) && !isSided(load));
}

function turn(row) {
  [row.start, row.end] = [row.end, row.start];
  if (row.hinges) row.hinges = listOf(row.hinges).map((end) => (end === "start" ? "end" : "start"));
}

// Makes `first`, which is `offset` long, go on to the end of `second`. Loads and restraints stay where they are.
function extend(input, structure, first, second, offset) {
  const shift = (row, key) => (row[key] = tidy(offset + (structure.numberOf(key, row[key]) ?? 0)));
  const [own, others] = [loadsOn(input, first), new Set(loadsOn(input, second))];
  for (const load of own) {
    const twin = isWhole(load) && [...others].find((each) => without(each, ["member"]) === without(load, ["member"]));
    if (twin) others.delete(twin); // It goes with the second member.
    else if (!("at" in load)) load.to ??= tidy(offset);
  }
  for (const load of others) {
    for (const key of "at" in load ? ["at"] : "to" in load ? ["from", "to"] : ["from"]) shift(load, key);
    load.member = first.id;
  }
  for (const point of listOf(second.restraints)) shift(point, "at");
  const parts = {
    hinges: ["start", "end"].filter((end, index) => listOf([first, second][index].hinges).includes(end)),
    restraints: [...listOf(first.restraints), ...listOf(second.restraints)],
  };
  for (const key of BY_END) parts[key] = Object.fromEntries([["start", first[key]?.start], ["end", second[key]?.end]].filter(([, value]) => value !== undefined));
  for (const [key, value] of Object.entries(parts)) {
    if (Object.keys(value).length) first[key] = value;
    else delete first[key];
  }
  first.end = second.end;
}

// Deletes a node. If just two of its members lie in line, they become one.
export function removeNode(input, structure, row) {
  const node = structure.nodes.find((each) => each.row === row);
  const meeting = structure.members.filter(({ start, end }) => start === node || end === node);
  const far = ({ start, end }) => (start === node ? end : start).at;
  const pairs = meeting.flatMap((one, index) => meeting.slice(0, index).filter((other) => shareOn(far(one), far(other), node.at)).map((other) => [other, one]));
  if (pairs.length === 1) {
    const [pair] = pairs;
    const isOpposed = (pair[0].end === node) === (pair[1].end === node);
    const turned = isOpposed && pair.findLast((member) => canTurn(input, member.row));
    if ((isOpposed && !turned) || pair.some((member) => ALL_ALONG.some((key) => member.row[key]))) {
      notify(say("The two members at this node cannot be written as one. Delete one of them first."));
      return;
    }
    if (turned) turn(turned.row);
    const [first, second] = isSame(pair[0].row.end, row.id) ? pair : pair.toReversed();
    const differs = without(first.row, OF_ITS_PLACE) !== without(second.row, OF_ITS_PLACE);
    extend(input, structure, first.row, second.row, length(minus(far(first), node.at)));
    // After the edit has cleared the last notice.
    if (differs) queueMicrotask(() => notify(say("The two members differed. The joined one is like {}.", first.row.id)));
  }
  remove(input, "nodes", row);
}
