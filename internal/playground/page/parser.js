// The parser view. The frame holds the very page that "calc explain --html" writes.

const PARSER_EXAMPLES = [
  ["Precedence", "1 + 2 * 3"], ["To the left", "10 - 3 - 2"], ["To the right", "-2^-3^2"],
  ["A statement", "if x > 0 { y = 2x } else { y = 0 }"], ["Panic mode", "y = 2 * (x + ] 1"],
];

const parser = (() => {
  const source = byId("source"), frame = byId("player"), text = byId("parser-text");
  const editor = new Editor(source, byId("source-advice"), tools, true);
  const fields = new Fields({ parser: source, show: byId("show") });
  let player = null;     // the frame's window, once it has loaded
  let played = null;     // the text that it shows
  let step = Infinity;   // where it stands; the end shows the whole tree

  async function play(page) {
    player ??= new Promise(resolve => {
      frame.addEventListener("load", () => resolve(frame.contentWindow), { once: true });
      frame.srcdoc = page;
    });
    const inner = await player;
    inner.document.getElementById("theme").hidden = true;
    inner.onstep = null;
    applyTheme();
    inner.load(JSON.parse(new DOMParser().parseFromString(page, "text/html").getElementById("data").textContent));
    inner.goTo(step);
    inner.onstep = (position, atEnd) => { step = atEnd ? Infinity : position; saveState(); };
  }

  const draw = latestOnly(async ask => {
    const typed = source.value;
    if (typed !== played) {
      const page = await ask({ do: "explain", args: ["--html", "-e", typed] });
      if (page.outdated) return;
      frame.style.visibility = page.stdout ? "" : "hidden";
      played = page.stdout ? typed : null;
      if (!page.stdout) return showColoured(text, page.ended ?? page.stderr);
      await play(page.stdout);
    }
    const view = await ask({ do: "explain", args: ["--" + fields.get("show"), "-e", typed] });
    if (!view.outdated) showColoured(text, view.ended ?? view.stdout + (fields.get("show") === "steps" ? view.stderr : ""));
  });

  const drawSoon = afterPause(120, draw);
  source.addEventListener("input", () => { step = Infinity; drawSoon(); });
  byId("show").addEventListener("change", draw);
  for (const [title, example] of PARSER_EXAMPLES) button(byId("parser-examples"), title, () => replaceText(source, example));

  return {
    state: () => [...fields.state(), ...(step === Infinity ? [] : [["step", step + 1]])],
    load(state) {
      const given = new Map(state);
      fields.load(state);
      if (given.get("parser") || given.has("step")) [step, played] = [parseInt(given.get("step")) - 1, null];
      if (Number.isNaN(step)) step = Infinity;
    },
    show() { editor.refresh(); draw(); },
  };
})();
