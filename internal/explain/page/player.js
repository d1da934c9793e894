// Steps through the recording. All text goes in through textContent, so the user's text stays text.

const byId = id => document.getElementById(id);
const PLAY_INTERVAL = 900;

let data;          // the recording
let pieces;        // the tokens and blanks of the input, with the tokens that recovery inserted in their places
let shown = [];    // the indexes of the steps that are not folded away
let position = 0;  // an index into shown
let treeNodes = [];
let timer = null;

function element(parent, name, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(name), { textContent: text, className }));
}

// reveal scrolls a panel, but never the page, to bring a target that is out of view to its middle.
function reveal(panel, target) {
  if (!target) return;
  const outer = panel.getBoundingClientRect(), inner = target.getBoundingClientRect();
  const shift = (start, end) =>
    inner[start] >= outer[start] && inner[end] <= outer[end] ? 0 : (inner[start] + inner[end] - outer[start] - outer[end]) / 2;
  panel.scrollBy(shift("left", "right"), shift("top", "bottom"));
}

function layOutInput() {
  byId("input").replaceChildren();
  pieces = data.input.map(piece => ({ ...piece }));
  data.steps.forEach((step, index) => {
    if (step.action === "insert") {
      const after = pieces.findIndex(piece => piece.start >= step.start && piece.insertedAt === undefined);
      pieces.splice(after, 0, { text: step.kind, kind: step.kind, start: step.start, insertedAt: index });
    } else if (step.action === "skip") {
      for (const piece of pieces) if (isPartOf(piece, step)) piece.skippedAt ??= index;
    }
  });
  for (const piece of pieces) {
    piece.span = element(byId("input"), "span", piece.text);
    const mark = { NEWLINE: "↵", ADJACENT: "·", EOF: "EOF" }[piece.kind];
    if (mark && piece.insertedAt === undefined) piece.span.dataset.mark = mark;
  }
  byId("input").classList.toggle("long", pieces.filter(piece => piece.kind === "NEWLINE").length > 2);
}

function isPartOf(piece, step) {
  if (step.start === step.end) return piece.start === step.start && piece.kind === step.kind;
  return piece.text !== "" && piece.insertedAt === undefined && step.start <= piece.start && piece.start < step.end;
}

function showInput(index) {
  const step = data.steps[index];
  const consumes = ["match", "skip", "insert"].includes(step.action);
  let cursor = null;
  for (const piece of pieces) {
    const here = isPartOf(piece, step);
    piece.span.hidden = piece.insertedAt > index;
    piece.span.className =
      piece.insertedAt !== undefined ? "inserted" :
      piece.skippedAt <= index ? "skipped" :
      here ? (consumes ? "matching" : "lookahead") :
      !piece.kind ? "blank" :
      piece.start >= step.start ? "unread" : "";
    if (here) cursor ??= piece.span;
  }
  reveal(byId("input-panel"), cursor);
}

function showNarration(step) {
  byId("now").className = step.action;
  byId("narration").textContent = byId("full").checked ? step.text : step.folded;
  for (const help of step.help ?? []) element(byId("narration"), "small", "help: " + help);
  byId("rule").replaceChildren();
  data.rules[data.calls[step.call]?.rule]?.forEach((word, i) => {
    element(byId("rule"), "span", word, i === step.place ? "reached" : "");
    byId("rule").append(" ");
  });
}

// setInForce returns the synchronizing set while panic mode lasts, and otherwise nothing.
function setInForce(index) {
  if (data.steps[index].action === "resume") index--;
  while (index > 0 && ["skip", "report", "insert"].includes(data.steps[index].action)) index--;
  return data.steps[index].sync;
}

function showStack(index, stack) {
  const step = data.steps[index], sync = setInForce(index), list = byId("stack");
  byId("stack-title").textContent = sync ? "Who added what to the set" : "Call stack";
  list.className = sync ? "recovering" : "";
  list.replaceChildren();
  let run = null; // the row of the pass-through levels just above
  for (const id of sync ? [...stack, -1] : stack) {
    const call = data.calls[id] ?? { rule: "(always)" };
    const added = sync?.find(part => part.call === id);
    if (sync && !added && id !== stack[0]) continue;
    if (call.folds && !added && !byId("full").checked) {
      run ??= { row: element(list, "li", "", "folded"), last: call.rule };
      run.row.textContent = call.rule === run.last ? call.rule : `${call.rule} … ${run.last}`;
      continue;
    }
    run = null;
    const row = element(list, "li", "", id === stack[0] ? "running" : "");
    element(row, "span", call.rule, "name");
    const tokens = element(row, "span", "", "tokens");
    for (const kind of added?.tokens ?? []) element(tokens, "span", kind, kind === step.kind ? "found" : "");
  }
  byId("stack-panel").scrollTop = 0;
  reveal(byId("stack-panel"), list.querySelector(".found"));
}

function goTo(wanted) {
  position = Math.max(0, Math.min(wanted, shown.length - 1));
  const index = shown[position], step = data.steps[index], atEnd = position === shown.length - 1;
  const stack = [];
  for (let id = step.call; id >= 0; id = data.calls[id].caller) stack.push(id);
  showInput(index);
  showNarration(step);
  showStack(index, stack);
  reveal(byId("canvas"), growTree(treeNodes, atEnd ? data.steps.length : index, stack));
  byId("slider").value = position;
  byId("counter").textContent = `${position + 1} / ${shown.length}`;
  byId("first").disabled = byId("back").disabled = position === 0;
  byId("last").disabled = byId("forward").disabled = atEnd;
  if (atEnd) pause();
  window.onstep?.(position, atEnd);
}

// redraw keeps the place in the recording when the folding, the tree or the size of the window changes.
function redraw() {
  const index = shown[position] ?? 0, full = byId("full").checked;
  shown = data.steps.flatMap((step, i) => full || step.folded ? [i] : []);
  byId("legend").hidden = full || byId("syntax-tree").checked;
  byId("slider").max = shown.length - 1;
  treeNodes = drawTree(byId("tree"), byId("syntax-tree").checked ? data.syntaxTree : data.parseTree, full);
  const next = shown.findIndex(i => i >= index);
  goTo(next >= 0 ? next : shown.length - 1);
}

function pause() {
  clearInterval(timer);
  timer = null;
  byId("play").textContent = "Play";
}

function playOrPause() {
  if (timer) return pause();
  if (position === shown.length - 1) goTo(0);
  timer = setInterval(() => goTo(position + 1), PLAY_INTERVAL);
  byId("play").textContent = "Pause";
}

function nextMistake() {
  const mistakes = shown.flatMap((index, i) => data.steps[index].action === "report" ? [i] : []);
  goTo(mistakes.find(i => i > position) ?? mistakes[0] ?? position);
}

const commands = {
  first: () => goTo(0), back: () => goTo(position - 1), forward: () => goTo(position + 1), last: () => goTo(shown.length - 1),
  play: playOrPause, mistake: nextMistake, theme: () => document.documentElement.classList.toggle("dark"),
};
// Page Up and Page Down are what a presenter's remote control sends.
const keys = { Home: "first", ArrowLeft: "back", PageUp: "back", ArrowRight: "forward", PageDown: "forward", End: "last", p: "play", m: "mistake" };

for (const [id, command] of Object.entries(commands)) byId(id).addEventListener("click", command);
addEventListener("keydown", event => {
  const command = commands[keys[event.key] ?? keys[event.key.toLowerCase()]];
  if (!command || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  command();
});
byId("slider").addEventListener("input", event => goTo(Number(event.target.value)));
for (const id of ["full", "parse-tree", "syntax-tree"]) byId(id).addEventListener("change", redraw);
addEventListener("resize", redraw);

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const followScheme = () => document.documentElement.classList.toggle("dark", darkScheme.matches);
darkScheme.addEventListener("change", followScheme);
followScheme();

// load shows a recording from its start. The playground calls it again whenever its text changes.
function load(recording) {
  data = recording;
  shown = [];
  byId("full").checked ||= data.full;
  byId("mistake").hidden = !data.steps.some(step => step.action === "report");
  layOutInput();
  redraw();
}

load(JSON.parse(byId("data").textContent));
