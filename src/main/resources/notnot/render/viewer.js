"use strict";
// Lengths are in points, and glyphs in thousandths of an em. No function recurses: trees can be very high.
const element = id => document.getElementById(id);
const figure = JSON.parse(element("figure").textContent);
const metrics = figure.metrics;
const canvas = document.querySelector("canvas");
const pen = canvas.getContext("2d");
const BUDGETS_AT_FIRST = [400, 100, 50, 25, 15, 9, 5, 2], READABLE_SCALE = 0.85;
const UNFOLDED_PER_CLICK = 20, ASCENT = 9, DESCENT = 3, SMALLEST_TYPE = 3;

const glyphs = figure.glyphs.map(data => new Path2D(data));
const lines = figure.lines.map(indices => {
  const atoms = indices.map(index => figure.atoms[index]);
  return {atoms, ems: atoms.reduce((sum, atom) => sum + atom.width, 0) / 1000, path: null};
});
const textOf = line => line.atoms.map(atom => atom.text).join("");
const parts = figure.parts.map(part => ({heading: lines[part.heading], steps: readSteps(part.steps)}));
const allSteps = parts.flatMap(part => part.steps);
const rootOf = part => part.steps[part.steps.length - 1];
const errors = allSteps.filter(step => step.look.remark);
const view = {x: 0, y: 0, scale: 1};
let shown = [], captions = [], bounds, pointed = null, drawPending = false, nextError = 0;

// Each step follows its premises.
function readSteps(rows) {
  const stack = [];
  return rows.map(([conclusion, label, look, count]) => {
    const step = {conclusion: lines[conclusion], label: lines[label], look: figure.looks[look], below: null, folded: false};
    step.premises = stack.splice(stack.length - count, count);
    step.size = step.premises.reduce((sum, premise) => sum + premise.size, 1);
    step.premises.forEach(premise => { premise.below = step; });
    stack.push(step);
    return step;
  });
}

function pathOf(line) {
  if (!line.path) {
    line.path = new Path2D();
    let start = 0;
    for (const atom of line.atoms) {
      for (const [glyph, x, y, size] of atom.glyphs) line.path.addPath(glyphs[glyph], {a: size, d: size, e: start + x, f: y});
      start += atom.width;
    }
  }
  return line.path;
}

// An edge is one side of an outline, as in Edge.java: a list of steps sideways, from the conclusion up.
const edge = (step, next) => ({step, next, levels: next ? next.levels + 1 : 1});
const shifted = (side, by) => side && edge(side.step + by, side.next);
const edgeAt = (x, above) => edge(x, shifted(above, -x));
const withLowest = (side, x) => edgeAt(x, shifted(side.next, side.step));

function overlap(right, left) {
  let most = -Infinity;
  for (let difference = 0; right && left; right = right.next, left = left.next) {
    difference += right.step - left.step;
    most = Math.max(most, difference);
  }
  return most;
}

function inFrontOf(front, back) {
  if (front.levels >= back.levels) return front;
  const steps = [];
  let difference = 0;
  for (; front; front = front.next, back = back.next) {
    steps.push(front.step);
    difference += back.step - front.step;
  }
  return steps.reduceRight((next, step) => edge(step, next), shifted(back, difference));
}

function pack(step) {
  const premises = step.folded ? [] : step.premises;
  let left = null, right = null, span = 0;
  step.width = step.conclusion.ems * metrics.em;
  for (const premise of premises) {
    premise.offset = right ? overlap(right, premise.left) + metrics.gap : 0;
    left = left ? inFrontOf(left, shifted(premise.left, premise.offset)) : premise.left;
    right = right ? inFrontOf(shifted(premise.right, premise.offset), right) : premise.right;
    span = premise.offset + premise.width;
  }
  const shift = (step.width - span) / 2;
  premises.forEach(premise => { premise.offset += shift; });
  step.barLeft = Math.min(0, shift) - metrics.overhang;
  step.barRight = Math.max(step.width, shift + span) + metrics.overhang;
  step.labelRight = step.barRight + metrics.labelGap + step.label.ems * metrics.labelSize;
  const aboveLeft = left ? withLowest(shifted(left, shift), Math.min(step.barLeft, left.step + shift)) : edge(step.barLeft);
  const aboveRight = right ? withLowest(shifted(right, shift), Math.max(step.labelRight, right.step + shift)) : edge(step.labelRight);
  step.left = edgeAt(step.barLeft, aboveLeft);
  step.right = edgeAt(step.labelRight, aboveRight);
}

// The parts stand one under another, each with its root centred on x = 0.
function layOut() {
  shown = [];
  captions = [];
  bounds = {left: 0, right: 0, bottom: 0};
  for (const part of parts) {
    const steps = [rootOf(part)];
    for (const step of steps) if (!step.folded) step.premises.forEach(premise => steps.push(premise));
    for (let i = steps.length - 1; i >= 0; i--) pack(steps[i]);
    const baseline = bounds.bottom + steps[0].left.levels * metrics.level;
    for (const step of steps) {
      step.x = step.below ? step.below.x + step.offset : -step.width / 2;
      step.y = step.below ? step.below.y - metrics.level : baseline;
      include(step.x + step.barLeft, step.x + step.labelRight);
      shown.push(step);
    }
    addCaption(part.heading, steps[0].x + steps[0].barLeft - (part.heading.ems + 1) * metrics.em, baseline);
    bounds.bottom = baseline + metrics.level;
  }
  const widest = figure.caption.reduce((most, index) => Math.max(most, lines[index].ems), 0) * metrics.em;
  for (const index of figure.caption) addCaption(lines[index], -widest / 2, bounds.bottom += metrics.level);
  bounds.bottom += DESCENT;
  const total = allSteps.length.toLocaleString("en");
  element("count").textContent = shown.length < allSteps.length ? `${shown.length.toLocaleString("en")} of ${total} shown` : "";
  redraw();
}

function include(left, right) {
  bounds.left = Math.min(bounds.left, left);
  bounds.right = Math.max(bounds.right, right);
}

function addCaption(line, x, y) {
  captions.push({line, x, y});
  include(x, x + line.ems * metrics.em);
}

// Shows about so many steps from this one up, the lowest first.
function unfold(start, budget) {
  const steps = [start];
  for (const step of steps) {
    step.folded = step.size > 3 && steps.length >= budget;
    if (!step.folded) step.premises.forEach(premise => steps.push(premise));
  }
}

function discharger(leaf) {
  let step = leaf.premises.length === 0 && leaf.look.discharge ? leaf.below : null;
  while (step && step.look.discharge !== leaf.look.discharge) step = step.below;
  return step;
}

// The step that discharges, with its hypotheses, given any one of them.
function linked(step) {
  const binder = step.premises.length ? step.look.discharge && step : discharger(step);
  if (!binder) return [];
  const steps = [binder];
  for (const above of steps) above.premises.forEach(premise => steps.push(premise));
  const isBound = above => above.premises.length === 0 && above.look.discharge === binder.look.discharge;
  const visible = new Set(shown);
  return [binder, ...steps.filter(above => isBound(above) && visible.has(above))];
}

function redraw() {
  if (!drawPending) requestAnimationFrame(draw);
  drawPending = true;
}

function draw() {
  drawPending = false;
  const density = window.devicePixelRatio || 1, scale = view.scale * density;
  canvas.width = canvas.clientWidth * density;
  canvas.height = canvas.clientHeight * density;
  const left = -view.x / view.scale, right = left + canvas.clientWidth / view.scale;
  const top = -view.y / view.scale - 2 * metrics.level, bottom = top + canvas.clientHeight / view.scale + 4 * metrics.level;
  const legible = metrics.em * view.scale >= SMALLEST_TYPE;
  const box = (x, y, width, height, ink) => {
    pen.fillStyle = ink;
    pen.fillRect((x - left) * scale, Math.round(y * scale + view.y * density), width * scale, Math.max(1, Math.round(height * scale)));
  };
  const write = (line, x, y, size, ink) => {
    pen.fillStyle = ink;
    pen.setTransform(size * scale / 1000, 0, 0, size * scale / 1000, (x - left) * scale, y * scale + view.y * density);
    pen.fill(pathOf(line));
    pen.resetTransform();
  };
  const lit = new Set(pointed ? pointed.links : []);
  for (const step of shown) {
    if (step.y < top || step.y > bottom || step.x + step.labelRight < left || step.x + step.barLeft > right) continue;
    const look = step.look, barY = step.y - metrics.barRise;
    const shade = lit.has(step) ? "#ffe27a" : look.shade || (pointed && pointed.step === step ? "#eee" : null);
    if (shade) box(step.x - metrics.overhang, step.y - ASCENT, step.width + 2 * metrics.overhang, ASCENT + DESCENT, shade);
    for (let bar = 0; bar < look.bars; bar++) {
      box(step.x + step.barLeft, barY - 1.6 * bar, step.barRight - step.barLeft, look.shade ? 1.1 : 0.4, look.barInk);
    }
    if (!legible) continue;
    write(step.conclusion, step.x, step.y, metrics.em, look.ink);
    write(step.label, step.x + step.barRight + metrics.labelGap, barY + metrics.labelDrop, metrics.labelSize, look.barInk);
    for (let dot = 1; step.folded && dot <= 3; dot++) box(step.x + step.width / 2 - 0.8, barY - 3.6 * dot - 1, 1.6, 1.6, "#0b57a4");
  }
  for (const caption of captions) {
    if (legible && caption.y > top && caption.y < bottom) write(caption.line, caption.x, caption.y, metrics.em, "#000");
  }
}

function fit() {
  const across = (canvas.clientWidth - 30) / (bounds.right - bounds.left), down = (canvas.clientHeight - 30) / bounds.bottom;
  view.scale = Math.max(1e-6, Math.min(2.2, across, down));
  centre((bounds.left + bounds.right) / 2, bounds.bottom / 2, 0.5);
}

function centre(x, y, height) {
  view.x = canvas.clientWidth / 2 - x * view.scale;
  view.y = canvas.clientHeight * height - y * view.scale;
  redraw();
}

function zoom(factor, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2) {
  const by = Math.min(12, Math.max(1e-6, view.scale * factor)) / view.scale;
  view.scale *= by;
  pan((x - view.x) * (1 - by), (y - view.y) * (1 - by));
}

function pan(dx, dy) {
  view.x += dx;
  view.y += dy;
  redraw();
}

function position(event) {
  const frame = canvas.getBoundingClientRect();
  return [event.clientX - frame.left, event.clientY - frame.top];
}

function stepAt(event) {
  const [across, down] = position(event);
  const x = (across - view.x) / view.scale, y = (down - view.y) / view.scale;
  const within = (step, left, right, rise, drop) => x >= step.x + left && x <= step.x + right && y >= step.y - rise && y <= step.y + drop;
  return shown.find(step => within(step, -2, step.width + 2, step.folded ? 24 : metrics.barRise + 1, DESCENT + 1)
    || within(step, step.barRight, step.labelRight, metrics.barRise + 5, -6));
}

function describe(step, links) {
  const remarks = [step.look.remark];
  if (links.length && links[0] !== step) remarks.push(`Discharged by ${textOf(links[0].label)} at ${textOf(links[0].conclusion)}`);
  if (step.folded) remarks.push(`${(step.size - 1).toLocaleString("en")} more above; click to unfold`);
  return remarks.filter(Boolean).join("\n");
}

function point(step, x, y) {
  if (step !== (pointed ? pointed.step : undefined)) {
    pointed = step ? {step, links: linked(step)} : null;
    redraw();
  }
  const tip = element("tip");
  tip.textContent = step ? describe(step, pointed.links) : "";
  tip.hidden = !tip.textContent;
  tip.style.left = Math.max(0, Math.min(x + 14, innerWidth - tip.offsetWidth - 4)) + "px";
  tip.style.top = Math.max(0, Math.min(y + 18, innerHeight - tip.offsetHeight - 4)) + "px";
  canvas.style.cursor = step && step.premises.length ? "pointer" : "";
}

// The step stays where it is on the screen.
function layOutAround(step) {
  const {x, y} = step;
  layOut();
  pan((x - step.x) * view.scale, (y - step.y) * view.scale);
}

function showNextError() {
  const step = errors[nextError++ % errors.length];
  for (let below = step.below; below; below = below.below) below.folded = false;
  layOut();
  view.scale = Math.max(view.scale, 1.5);
  centre(step.x + step.width / 2, step.y, 0.5);
  point(step, innerWidth / 2, innerHeight / 2);
}

const fingers = new Map();
let dragged = 0;
canvas.addEventListener("pointerdown", event => {
  fingers.set(event.pointerId, position(event));
  dragged = 0;
});
window.addEventListener("pointermove", event => {
  const before = fingers.get(event.pointerId), now = position(event);
  if (!before) return point(event.target === canvas ? stepAt(event) : undefined, event.clientX, event.clientY);
  const other = [...fingers].find(([id]) => id !== event.pointerId);
  const distance = (from, to) => Math.hypot(from[0] - to[0], from[1] - to[1]);
  if (other) zoom(distance(now, other[1]) / Math.max(1, distance(before, other[1])), ...other[1]);
  else pan(now[0] - before[0], now[1] - before[1]);
  dragged += distance(now, before);
  fingers.set(event.pointerId, now);
});
for (const end of ["pointerup", "pointercancel"]) window.addEventListener(end, event => fingers.delete(event.pointerId));
canvas.addEventListener("click", event => {
  const step = dragged < 5 && stepAt(event);
  if (!step || !step.premises.length) return;
  if (step.folded) unfold(step, UNFOLDED_PER_CLICK);
  else step.folded = true;
  layOutAround(step);
  point(undefined, 0, 0);
});
canvas.addEventListener("wheel", event => {
  event.preventDefault();
  zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), ...position(event));
}, {passive: false});
const keys = {
  "+": () => zoom(1.3), "=": () => zoom(1.3), "-": () => zoom(1 / 1.3), "0": fit,
  ArrowLeft: () => pan(80, 0), ArrowRight: () => pan(-80, 0), ArrowUp: () => pan(0, 80), ArrowDown: () => pan(0, -80),
};
window.addEventListener("keydown", event => !event.ctrlKey && !event.metaKey && keys[event.key]?.());
window.addEventListener("resize", redraw);
element("in").onclick = keys["+"];
element("out").onclick = keys["-"];
element("fit").onclick = fit;
element("error").onclick = showNextError;
element("error").hidden = errors.length === 0;
const mainRoot = rootOf(parts[parts.length - 1]);
element("unfold").onclick = () => {
  allSteps.forEach(step => { step.folded = false; });
  layOutAround(mainRoot);
};

canvas.setAttribute("aria-label", "A derivation of " + textOf(mainRoot.conclusion));
// The page opens with as many steps as can be read side by side.
for (const budget of BUDGETS_AT_FIRST) {
  parts.forEach(part => unfold(rootOf(part), budget));
  layOut();
  if ((bounds.right - bounds.left) * READABLE_SCALE <= canvas.clientWidth - 30) break;
}
fit();
if (view.scale < READABLE_SCALE) {
  view.scale = 1.2;
  centre(0, mainRoot.y, 0.8);
}
draw();
