// Scenarios for .ci/checks/viewer.sh. They act through events, as a user does, and read the viewer's state.
function expect(what, holds) {
  if (!holds) throw new Error(what);
}

function send(type, step, Kind = PointerEvent, more = {}) {
  const frame = canvas.getBoundingClientRect();
  const clientX = frame.left + view.x + (step.x + step.width / 2) * view.scale + (more.dx || 0);
  const clientY = frame.top + view.y + (step.y - 2) * view.scale;
  canvas.dispatchEvent(new Kind(type, {bubbles: true, cancelable: true, clientX, clientY, ...more}));
}

function click(step) {
  for (const type of ["pointerdown", "pointerup", "click"]) send(type, step);
}

function inked() {
  draw();
  return pen.getImageData(0, 0, canvas.width, canvas.height).data.filter((value, i) => i % 4 === 3 && value).length;
}

function small() {
  expect("all 8 steps are drawn", shown.length === 8 && inked() > 2000);
  send("pointermove", shown.find(step => textOf(step.conclusion).endsWith("⊢ ¬A")));
  expect("a hypothesis names its discharge", element("tip").textContent.startsWith("Discharged by Peirce"));
  const peirce = mainRoot.premises[0];
  click(peirce);
  expect("a click folds", shown.length === 2);
  click(peirce);
  expect("another unfolds", shown.length === 8);
  const before = {...view};
  send("pointerdown", mainRoot);
  send("pointermove", mainRoot, PointerEvent, {dx: 50});
  send("pointerup", mainRoot);
  expect("dragging pans", Math.abs(view.x - before.x - 50) < 1);
  send("wheel", mainRoot, WheelEvent, {deltaY: -200});
  expect("the wheel zooms", view.scale > before.scale);
}

function wrong() {
  expect("the title is text", document.querySelector("h1").textContent.includes("<\/script> <b> &"));
  send("pointermove", errors[0]);
  expect("a wrong step gives its error", !element("tip").hidden && element("tip").textContent.includes("<#1>"));
}

function large() {
  expect("it opens folded", allSteps.length > 30000 && shown.length < 400 && inked() > 2000);
  const start = performance.now();
  element("unfold").click();
  element("fit").click();
  expect("everything unfolds", shown.length === allSteps.length && inked() > 0);
  const unfolded = performance.now();
  view.scale = 1.5;
  const leaf = shown[shown.length - 1];
  centre(leaf.x, leaf.y, 0.5);
  send("pointermove", leaf);
  expect("a far hypothesis names its discharge", element("tip").textContent.startsWith("Discharged by ⊃I"));
  draw();
  return `unfolding all ${Math.round(unfolded - start)} ms, pointing and drawing ${Math.round(performance.now() - unfolded)} ms`;
}

function run(scenario) {
  try {
    document.body.dataset.result = `passed ${scenario.name} ${scenario() || ""}`;
  } catch (error) {
    document.body.dataset.result = `failed ${scenario.name}: ${error.message}`;
  }
}
