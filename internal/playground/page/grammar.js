// The grammar view: its controls become the arguments of "calc grammar".

const grammar = (() => {
  const exercises = JSON.parse(byId("exercise-data").textContent);
  const rules = byId("rules"), result = byId("result");
  rules.value = exercises[0].grammar;
  byId("input").value = exercises[0].input;
  const keys = ["notation", "start", "task", "transformation", "steps", "input", "method", "recover", "prefer"];
  const fields = new Fields({ grammar: rules, ...Object.fromEntries(keys.map(key => [key, byId(key)])) });

  const flag = key => fields.get(key) ? [`--${key}=${fields.get(key)}`] : [];
  const request = (task, ...args) => ({ do: "grammar", text: rules.value, args: [task, ...flag("notation"), ...flag("start"), "-", ...args] });
  const transformation = () => fields.get("transformation") ? ["--" + fields.get("transformation")] : [];

  function begin(reply, verdict = "", good = false) {
    Object.assign(byId("verdict"), { textContent: verdict, className: good ? "good" : "" });
    showColoured(byId("grammar-messages"), reply.ended ?? reply.stderr);
    result.replaceChildren();
  }

  function showText(title, text) { if (text) element(part(result, title, "whole"), "pre", text, "output").tabIndex = 0; }

  const tasks = {
    async analyze(ask) {
      const asked = request("analyze", "--json"), reply = await ask(asked);
      if (reply.outdated) return;
      if (!reply.stdout) return begin(reply);
      const a = JSON.parse(reply.stdout), conflicts = a.conflicts.length;
      const faults = [conflicts && `has ${conflicts} conflict${conflicts > 1 ? "s" : ""}`, a.left_recursive.length && "is left-recursive", a.ambiguity?.ambiguous && "is ambiguous"];
      begin(reply, a.ll1 ? "The grammar is LL(1)." : `The grammar is not LL(1). It ${new Intl.ListFormat("en-GB").format(faults.filter(Boolean))}.`, a.ll1);
      drawAnalysis(result, a, async symbol => {
        const { stdout } = await tools.ask({ ...asked, args: [...asked.args, "--why=" + symbol] });
        return stdout ? JSON.parse(stdout).why[symbol] : [];
      });
    },

    async transform(ask) {
      const reply = await ask(request("transform", ...transformation(), ...(fields.get("steps") ? ["--steps"] : [])));
      if (reply.outdated) return;
      begin(reply);
      showText("A grammar for the same language", reply.stdout);
    },

    async parse(ask) {
      const options = [...flag("method"), ...(fields.get("method") === "ll1" ? flag("recover") : []), ...(fields.get("prefer") ? ["--prefer-first"] : [])];
      const data = await ask(request("parse", ...options, "--json", "--", fields.get("input")));
      const work = data.ended ? data : await ask(request("parse", ...options, "--", fields.get("input")));
      if (work.outdated) return;
      if (!data.stdout) return begin(work);
      const { accepted, ambiguous, trees, repaired } = JSON.parse(data.stdout);
      const rejection = repaired ? `The input is rejected. The nearest sentence is “${spellSymbols(repaired)}”.` : "The input is rejected.";
      begin(work, !accepted ? rejection : ambiguous ? "The input is accepted, and has more than one tree." : "The input is accepted.", accepted);
      if (trees.length > 0) drawTrees(part(result, trees.length > 1 ? "Two trees" : "Tree", "whole"), trees);
      showText("The work", work.stdout);
    },
  };

  const draw = latestOnly(ask => {
    for (const row of document.querySelectorAll("[data-task]")) row.hidden = row.dataset.task !== fields.get("task");
    byId("recover").disabled = fields.get("method") !== "ll1";
    return tasks[fields.get("task")](ask);
  });

  byId("grammar").addEventListener("input", afterPause(150, draw));
  byId("adopt").addEventListener("click", async () => {
    const { stdout } = await tools.ask(request("transform", ...transformation()));
    if (!stdout) return;
    for (const [key, value] of [["notation", ""], ["start", ""], ["task", "analyze"]]) Fields.write(byId(key), value);
    replaceText(rules, stdout);
  });
  for (const exercise of exercises) {
    button(byId("exercises"), exercise.title, event => {
      for (const [key, value] of [["notation", ""], ["start", ""], ["input", exercise.input], ["method", exercise.method]]) Fields.write(byId(key), value);
      replaceText(rules, exercise.grammar);
      rules.scrollTo(0, 0);
      event.target.focus();
    });
  }

  return { state: () => fields.state(), load: state => fields.load(state), show: draw };
})();
