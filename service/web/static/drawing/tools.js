// What a click, or Enter, does under each tool. `hit` is the node or member there, and `point` the nearest on the grid.

import { say } from "../texts.js";
import { nextBracing, nextRestraint, toggleHaunch } from "./bracing.js";
import { addLoads, addNode, endsAt, nextSupport, remove, split, toggleHinges } from "./edits.js";
import { drawMember, removeNode } from "./joints.js";
import { between, shareAt, tidy } from "./vectors.js";

// The node that is there, or a new one. On a member, that lies exactly on it.
function nodeAt(input, hit, point) {
  if (hit?.kind === "nodes") return hit.row;
  if (!hit) return addNode(input, point);
  const share = shareAt(hit.start.at, hit.end.at, point);
  if (share === 0 || share === 1) return hit[share ? "end" : "start"].row;
  const node = addNode(input, between(hit.start.at, hit.end.at, share).map(tidy));
  if (input.bracing) node.bracing = { restrain: [] }; // or the frame's default would brace the member here
  split(input, hit.row, node);
  return node;
}

export const deleted = (input, structure, kind, row) => (kind === "nodes" ? removeNode(input, structure, row) : remove(input, kind, row));

// Each `use` may change the input, and gives what is then selected, where the next member starts, or a field to fill in.
export const tools = () => ({
  select: {
    key: "v",
    name: say("Select"),
    hint: say("Click a node, a member or a load to edit it, and with Shift to add it to the others. Drag a node to move it."),
    takesLoads: true,
    use: (_, hit) => ({ select: hit?.row }),
  },
  member: {
    key: "m",
    name: say("Member"),
    hint: say("Click from node to node. Click the last one again, or press Esc, to end the run."),
    use(input, hit, point, { from, structure }) {
      const node = nodeAt(input, hit, point);
      if (from && from !== node) drawMember(input, structure, from, node);
      return { from: from === node ? undefined : node };
    },
  },
  support: {
    key: "s",
    name: say("Support"),
    hint: say("Each click on a node gives the next: pinned, fixed, roller, upright roller, none."),
    use(input, hit, point) {
      const node = hit && nodeAt(input, hit, point);
      if (node) nextSupport(node);
      return { select: node };
    },
  },
  hinge: {
    key: "h",
    name: say("Hinge"),
    hint: say("Click a member near its end, or a node for all members there."),
    use(input, hit) {
      if (hit) toggleHinges(hit.kind === "nodes" ? endsAt(input, hit.row) : [[hit.row, hit.share < 0.5 ? "start" : "end"]]);
      return { select: hit?.row };
    },
  },
  load: {
    key: "l",
    name: say("Load"),
    hint: say("Click a node for a force, or a member for a line load. Then type its size."),
    ignoresSecondClick: true,
    use(input, hit, _, { selection }) {
      if (!hit) return {};
      const isOfSeveral = selection.rows.length > 1 && selection.has(hit.row);
      const { loads, field } = addLoads(input, hit.kind, isOfSeveral ? selection.rows : [hit.row]);
      return { select: isOfSeveral ? loads : hit.row, field };
    },
  },
  restraint: {
    key: "r",
    name: say("Restraint"),
    hint: say("Click beside a member to hold that flange sideways, again for a stay, and again to remove it. Each click on a node gives the next: fork, held sideways, free, not said."),
    needs: "restraints",
    use(_, hit, __, { structure, view }) {
      if (hit?.kind === "nodes") nextBracing(hit.row);
      else if (hit) nextRestraint(hit, structure, view);
      return { select: hit?.row };
    },
  },
  haunch: {
    key: "u",
    name: say("Haunch"),
    hint: say("Click a member near its end, and type the haunch's length. Another click removes it."),
    ignoresSecondClick: true,
    use: (_, hit) => ({ select: hit?.row, field: hit?.kind === "members" && toggleHaunch(hit) }),
  },
  delete: {
    key: "d",
    name: say("Delete"),
    hint: say("Click a load to delete it, or a node or a member to delete it with its loads."),
    takesLoads: true,
    ignoresSecondClick: true,
    use(input, hit, _, { structure }) {
      if (hit) deleted(input, structure, hit.kind, hit.row);
      return {};
    },
  },
});
