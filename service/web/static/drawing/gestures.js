// Pointer and keyboard on the drawing.

import { byId } from "../dom.js";
import { tools } from "./tools.js";
import { between, length, minus, plus, tidy, times } from "./vectors.js";

const DRAG_FROM = 4; // pixels
const FINGER = 22; // pixels
const ZOOM = 1.3;
const TURN = 15; // pixels of dragging, for one press of an arrow key
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

function followPointer(drawing, board) {
  const { view } = drawing;
  const pixelOf = (event) => {
    const { left, top } = board.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  let press;
  board.onpointerdown = (event) => {
    if (event.button || !event.isPrimary) return;
    const pixel = pixelOf(event);
    press = { pixel, hit: drawing.structure.hit(view, pixel, event.pointerType === "touch" ? FINGER : undefined) };
    board.setPointerCapture(event.pointerId);
  };
  board.onpointermove = (event) => {
    const pixel = pixelOf(event);
    if (!event.isPrimary || (press && !press.isDrag && length(minus(pixel, press.pixel)) < DRAG_FROM)) return;
    if (!view.turn) drawing.moveCursor(view.snapped(view.toModel(pixel)));
    if (!press) return;
    press.isDrag = true;
    if (press.hit?.kind === "nodes" && !view.turn) drawing.drag(press.hit, drawing.cursor);
    else {
      view[view.turn && !event.shiftKey ? "rotate" : "pan"](minus(pixel, press.pixel));
      press.pixel = pixel;
      drawing.paint();
    }
  };
  board.onpointerup = board.onpointercancel = (event) => {
    if (!press || !event.isPrimary) return;
    const { hit, pixel, isDrag } = press;
    press = undefined;
    if (drawing.isDragging) drawing.drop();
    else if (!isDrag && event.type === "pointerup") drawing.use(hit, view.snapped(view.toModel(pixel)));
  };
  board.onpointerleave = () => board.matches(":focus-visible") || drawing.moveCursor(undefined);
  board.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return; // the wheel alone scrolls the page
    event.preventDefault();
    view.zoom(ZOOM ** -Math.sign(event.deltaY), pixelOf(event));
    drawing.paint();
  }, { passive: false });
}

// Takes the cursor to the next node or member, and selects that.
function visit(drawing, step) {
  const items = [...drawing.structure.nodes, ...drawing.structure.members];
  const now = items.indexOf(drawing.structure.find(drawing.selected));
  const item = items.at(((now < 0 && step < 0 ? 0 : now) + step) % items.length);
  if (!item) return;
  drawing.select(item.row);
  drawing.announce(item, item.at ?? between(item.start.at, item.end.at, 0.5).map(tidy));
}

function onArrow(drawing, towards, movesNode) {
  const { view, structure } = drawing;
  const node = movesNode && drawing.selected?.kind === "nodes" && structure.find(drawing.selected);
  if (view.turn) {
    view.rotate(times([towards[0], -towards[1]], TURN));
    drawing.paint();
  } else if (node) {
    const point = plus(node.at, towards, view.grid).map(tidy);
    drawing.drag(node, point);
    drawing.drop(`move ${node.index}`);
    drawing.announce(node, point);
  } else {
    const point = view.snapped(plus(drawing.cursor ?? [0, 0], towards, view.grid));
    drawing.announce(structure.hit(view, view.toScreen(point), 1), point);
  }
}

function followKeys(drawing, board) {
  const { view } = drawing;
  const use = () => {
    const point = drawing.cursor ?? [0, 0];
    if (!view.turn) drawing.use(drawing.structure.hit(view, view.toScreen(point), 1), point);
  };
  const zoom = (factor) => () => {
    view.zoom(factor);
    drawing.paint();
  };
  const actions = {
    Enter: use,
    " ": use,
    Escape: () => drawing.setTool(drawing.from ? drawing.tool : "select"),
    Delete: () => drawing.removeSelected(),
    Backspace: () => drawing.removeSelected(),
    n: () => visit(drawing, 1),
    p: () => visit(drawing, -1),
    "+": (byId("zoom-in").onclick = zoom(ZOOM)),
    "-": (byId("zoom-out").onclick = zoom(1 / ZOOM)),
    0: (byId("fit").onclick = () => drawing.fit()),
  };
  board.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const tool = !view.turn && Object.entries(tools()).find(([, each]) => each.key === key)?.[0];
    if (ARROWS[key]) onArrow(drawing, ARROWS[key], event.shiftKey);
    else if (tool) drawing.setTool(tool);
    else if (actions[key]) actions[key]();
    else return;
    event.preventDefault();
  };
  board.onfocus = () => board.matches(":focus-visible") && !view.turn && drawing.moveCursor(drawing.cursor ?? [0, 0]);
}

export function follow(drawing, board) {
  followPointer(drawing, board);
  followKeys(drawing, board);
}
