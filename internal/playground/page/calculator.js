// The calculator view: a session, and a pane for scripts.

const EXAMPLES = [
  ["Exact fractions", "1/3 + 1/4"],
  ["No rounding noise", "(1 - cos(10^-20)) * 10^40"],
  ["Units", "100 km / 50 min to mph"],
  ["Percent and dates", "15% of 80; today() + 9 days"],
  ["Whole numbers of any size", "factor(2^67 - 1)"],
  ["Integrals, with proof", "integrate(x => x^x, 1, 2)"],
  ["Complex numbers", "(1 + 2i) * (3 - i)"],
  ["Plots", "plot(x => sin(3x)/x, -6, 6)"],
  ["It never guesses", "6/2(1+2)"],
];

const calculator = (() => {
  const line = byId("line"), log = byId("log");
  const lineEditor = new Editor(line, byId("line-advice"), session, false);
  const scriptEditor = new Editor(byId("script"), byId("script-advice"), session, true);
  const fields = new Fields({ draft: line, script: byId("script") });

  // With a seed, running the journal again gives random() the values that it gave before.
  const newJournal = () => [{ do: "script", text: `seed(${Math.floor(Math.random() * 2 ** 32)})` }];
  session.journal = newJournal();

  let entries = [];   // as the link has them: ["calculator", line] or ["ran", script]
  let finished = Promise.resolve();
  const recalled = [];
  let place = 0, draft = "";

  function columns() {
    const probe = element(element(log, "div", "", "entry"), "pre", "0".repeat(100), "answer picture");
    const range = new Range();
    range.selectNodeContents(probe);
    const fit = Math.floor(probe.clientWidth / range.getBoundingClientRect().width * 100) - 1;
    probe.parentElement.remove();
    return fit > 20 ? Math.min(fit, 100) : 80;
  }

  const scrollDown = afterPause(0, () => byId("scroll").scrollTop = byId("scroll").scrollHeight);

  new ResizeObserver(() => entries.length > 0 && scrollDown()).observe(byId("scroll"));

  function showOutput(row, text) {
    if (/[⠁-⣿]/.test(text) && !text.includes("\x1b") && text.length < 20000) {
      // Braille often comes from another font, with another width.
      const picture = element(row, "pre", "", "answer picture");
      Object.assign(picture, { role: "img", ariaLabel: "A plot" });
      for (const char of text) char === "\n" ? picture.append(char) : element(picture, "i", char);
    } else {
      appendColoured(row.lastChild.className === "answer" ? row.lastChild : element(row, "pre", "", "answer"), text);
    }
    scrollDown();
  }

  // run shows an entry at once, and works it out when those before it are done.
  function run(key, text) {
    const entry = [key, text], isScript = key === "ran";
    const row = element(log, "div", "", "entry"), typed = element(row, "pre", isScript ? "the script" : text, isScript ? "typed s2" : "typed");
    entries.push(entry);
    if (!isScript && text !== recalled.at(-1)) recalled.push(text);
    place = recalled.length;
    scrollDown();
    saveState();
    finished = finished.then(async () => {
      if (!entries.includes(entry)) return;
      const request = { do: isScript ? "script" : "enter", text, columns: columns() };
      const reply = await session.ask(request, output => showOutput(row, output));
      if (reply.ended) {
        showOutput(row, `\x1b[33m${reply.ended} Earlier definitions are kept.\x1b[0m\n`);
        entries = entries.filter(other => other !== entry);
        return saveState();
      }
      byId("digits").value = reply.digits;
      await record(request, reply.slow);
      if (!isScript) showRuns(typed, (await session.ask({ do: "assist", text })).runs?.map(run => ({ ...run, mark: "" })) ?? [{ text, style: "" }]);
    });
  }

  // record keeps what a new worker needs. Slow work is not done twice, if its results can be saved instead.
  async function record(request, slow) {
    session.journal.push(request);
    const saved = slow && (await session.ask({ do: "checkpoint" })).stdout;
    if (!saved) return;
    const commands = session.journal.filter(earlier => earlier.text.trimStart().startsWith(":"));
    session.journal = [...newJournal(), ...commands, { do: "script", text: saved }];
    await session.ask({ ...session.journal[0], quiet: true });
  }

  function setLine(text) {
    line.value = text;
    lineEditor.refresh();
    saveState();
  }

  async function enter(force) {
    const text = line.value;
    if (text.trim() === "") return;
    setLine(""); // at once, for whoever types on
    const unfinished = !force && !session.isSlow && (await session.ask({ do: "assist", text })).unfinished;
    if (!unfinished) return run("calculator", text);
    const last = text.split("\n").at(-1);
    setLine(text + "\n" + last.match(/^ */)[0] + (/[{[(]\s*$/.test(last) ? "  " : "") + line.value);
  }

  function recall(event, step) {
    const edge = step < 0 ? line.value.slice(0, line.selectionStart) : line.value.slice(line.selectionEnd);
    if (edge.includes("\n") || place + step < 0 || place + step > recalled.length) return;
    event.preventDefault();
    if (place === recalled.length) draft = line.value;
    setLine(recalled[place += step] ?? draft);
  }

  line.addEventListener("keydown", event => {
    if (event.isComposing || event.shiftKey) return;
    if (event.key === "ArrowUp") recall(event, -1);
    if (event.key === "ArrowDown") recall(event, +1);
    if (event.key === "Enter") event.preventDefault(), enter(event.ctrlKey || event.metaKey);
  });
  byId("enter").addEventListener("click", () => { enter(true); line.focus(); });
  byId("run").addEventListener("click", () => { run("ran", byId("script").value); byId("session").scrollIntoView({ block: "nearest" }); });
  byId("script").addEventListener("keydown", event => event.key === "Enter" && (event.ctrlKey || event.metaKey) && byId("run").click());
  byId("digits").addEventListener("change", event => run("calculator", ":digits " + event.target.value));
  byId("help").addEventListener("click", () => run("calculator", ":help"));
  byId("clear").addEventListener("click", () => {
    entries = [];
    session.end();
    finished = finished.then(() => { session.end(); session.journal = newJournal(); });
    log.replaceChildren();
    byId("digits").value = byId("digits").defaultValue;
    saveState();
  });
  for (const [title, text] of EXAMPLES) {
    const card = button(byId("examples"), "", () => run("calculator", text));
    element(card, "span", title, "hint");
    element(card, "code", text);
  }

  return {
    state: () => [...entries, ...fields.state()],

    // load adds to the session, so that a link loses nothing. What the session has in common with it is not run again.
    load(state) {
      fields.load(state);
      const given = state.filter(([key, text]) => (key === "calculator" || key === "ran") && text);
      let shared = 0;
      while (shared < given.length && String(given[shared]) === String(entries[shared])) shared++;
      for (const [key, text] of given.slice(shared)) run(key, text);
    },

    show() {
      lineEditor.mirror.textContent = line.value;
      scriptEditor.mirror.textContent = byId("script").value;
      finished.then(() => { lineEditor.refresh(); scriptEditor.refresh(); });
    },
  };
})();
