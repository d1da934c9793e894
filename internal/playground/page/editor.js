// An Editor shows what calc says of a text as it is typed: colours, mistakes with their fixes, and completions.

const MAX_WORDS = 24;

class Editor {
  constructor(field, advice, engine, isScript) {
    Object.assign(this, { field, engine, isScript, mirror: field.previousElementSibling, latest: null, dismissed: false });
    this.words = element(advice, "div", "", "chips");
    this.problems = element(advice, "div");
    this.problems.setAttribute("aria-live", "polite");
    this.showProblemsSoon = afterPause(300, () => this.showProblems());
    field.addEventListener("input", () => this.refresh());
    field.addEventListener("keydown", event => this.press(event));
    field.addEventListener("keyup", event => event.key.startsWith("Arrow") && this.ask());
    field.addEventListener("click", () => this.ask());
  }

  get before() { return this.field.value.slice(0, this.field.selectionStart); }

  refresh() {
    this.dismissed = false;
    this.mirror.textContent = this.field.value;
    if (this.field.value === "") this.problems.replaceChildren(), this.words.replaceChildren();
    return this.ask();
  }

  async ask() {
    const text = this.field.value, before = this.before, unchanged = () => text === this.field.value && before === this.before;
    const reply = await this.engine.ask({ do: "assist", text, before, script: this.isScript }, undefined, unchanged);
    if (reply.ended || text !== this.field.value) return null;
    this.latest = { ...reply, text, before };
    showRuns(this.mirror, reply.runs);
    this.showWords();
    this.showProblemsSoon();
    return this.latest;
  }

  showWords() {
    const { prefix, words } = this.latest;
    this.words.replaceChildren();
    if (document.activeElement !== this.field || prefix.length < 2 || words?.includes(prefix)) return;
    for (const word of words?.slice(0, MAX_WORDS) ?? []) button(this.words, word, () => this.finishWord(prefix, word)).tabIndex = -1;
  }

  showProblems() {
    if (this.latest.text !== this.field.value) return;
    const shown = JSON.stringify(this.latest.problems);
    if (shown === this.shown && this.problems.hasChildNodes()) return;
    this.shown = shown;
    this.problems.replaceChildren();
    for (const problem of this.latest.problems ?? []) {
      const row = element(this.problems, "div", "", "problem " + problem.severity), madeFor = this.latest.text;
      element(row, "p", (madeFor.includes("\n") ? `Line ${problem.line}: ` : "") + problem.message);
      for (const help of problem.help ?? []) element(row, "p", help, "hint");
      for (const fix of problem.fixes ?? []) {
        const apply = button(row, fix.label + ": ", () => madeFor === this.field.value && replaceText(this.field, fix.text));
        element(apply, "code", fix.preview);
      }
    }
  }

  finishWord(prefix, word) { replaceText(this.field, word.slice(prefix.length), this.field.selectionStart, this.field.selectionStart); }

  // Tab completes while there is something to add. Otherwise, or after Esc, it moves on as it does everywhere.
  async press(event) {
    if (event.key === "Escape") this.dismissed = true;
    if (event.key !== "Tab" || event.shiftKey || this.dismissed || !/[\p{L}:]$/u.test(this.before)) return;
    const known = this.latest?.text === this.field.value && this.latest.before === this.before;
    if (known ? sharedStart(this.latest) === this.latest.prefix : this.engine.isSlow) return;
    event.preventDefault();
    const assistance = known ? this.latest : await this.ask();
    if (assistance && sharedStart(assistance) !== assistance.prefix) this.finishWord(assistance.prefix, sharedStart(assistance));
  }
}

function sharedStart({ prefix, words }) {
  if (!words?.length) return prefix;
  let shared = [...words[0]];
  while (!words.every(word => word.startsWith(shared.join("")))) shared.pop();
  return shared.join("");
}

function showRuns(parent, runs) {
  parent.replaceChildren();
  for (const run of runs ?? []) element(parent, "span", run.text, `${styleClasses(run.style)} ${run.mark}`);
}
