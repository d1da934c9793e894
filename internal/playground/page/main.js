// The frame around the views: the link, the theme, and Stop.
//
// The fragment is a list of key=value, each escaped with %. Its first key names the view.

const guide = (() => {
  let chapter = null, scrolled = [0, 0];
  const remember = () => { if (current === "guide") scrolled = [byId("guide").scrollTop, scrollY]; };
  byId("guide").addEventListener("scroll", remember);
  addEventListener("scroll", remember);
  return {
    state: () => [],
    load(state) { chapter = new Map(state).get("guide"); },
    show() {
      const heading = [...byId("guide").querySelectorAll("h2")].find(heading => heading.id === chapter);
      byId("guide").scrollTop = scrolled[0];
      scrollTo(0, scrolled[1]);
      heading?.scrollIntoView();
      Object.assign(heading ?? byId("guide"), { tabIndex: -1 }).focus({ preventScroll: true });
      chapter = null;
    },
  };
})();

const views = { calculator, parser, grammar, guide };
let current = "calculator";

function readState() {
  const decode = text => text.replace(/(%[\da-f]{2})+/gi, escaped => { try { return decodeURIComponent(escaped); } catch { return escaped; } });
  return location.hash.slice(1).split("&").map(pair => {
    const equals = pair.indexOf("=");
    return equals < 0 ? [pair, null] : [pair.slice(0, equals), decode(pair.slice(equals + 1))];
  });
}

function writeState() {
  const state = [views[current], ...Object.values(views).filter(view => view !== views[current])].flatMap(view => view.state());
  const pairs = state.map(([key, value]) => `${key}=${encodeURIComponent(String(value).toWellFormed())}`);
  history.replaceState(null, "", "#" + (state[0]?.[0] === current ? pairs : [current, ...pairs]).join("&"));
}

// Browsers limit how often the address may change.
const saveState = afterPause(200, writeState);

function show(name) {
  current = name;
  for (const other of Object.keys(views)) {
    byId(other).hidden = other !== name;
    byId("show-" + other).ariaCurrent = other === name ? "page" : null;
  }
  document.title = `${byId("show-" + name).textContent} · calc`;
  scrollTo(0, 0);
  views[name].show();
  saveState();
}

function followLink() {
  const state = readState(), name = Object.hasOwn(views, state[0][0]) ? state[0][0] : "calculator";
  byId(name).hidden = false; // a plot is fitted to it
  for (const view of Object.values(views)) view.load(state);
  show(name);
  if (name !== "guide") (matchMedia("(pointer: fine)").matches ? byId(name).querySelector("textarea") : byId("show-" + name)).focus({ preventScroll: true });
}

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
let chosenDark = null;

function applyTheme() {
  const dark = chosenDark ?? darkScheme.matches;
  for (const page of [document, byId("player").contentDocument]) page?.documentElement?.classList.toggle("dark", dark);
  byId("theme").ariaPressed = dark;
}

function showWork() {
  const slow = session.isSlow || tools.isSlow;
  if (!slow && document.activeElement === byId("stop")) byId(current).querySelector("textarea")?.focus();
  byId("stop").hidden = !slow;
  byId("status").textContent = slow ? "Working…" : "";
}

// stop spares the session if it is the view on show that is busy.
function stop() { (tools.isSlow && (current !== "calculator" || !session.isSlow) ? tools : session.isSlow ? session : null)?.end(); }

session.onSlow = tools.onSlow = showWork;
byId("stop").addEventListener("click", stop);
addEventListener("keydown", event => event.key === "Escape" && stop());
byId("theme").addEventListener("click", () => { chosenDark = !(chosenDark ?? darkScheme.matches); applyTheme(); });
darkScheme.addEventListener("change", applyTheme);
byId("share").addEventListener("click", async () => {
  writeState();
  const copied = await navigator.clipboard?.writeText(location.href).then(() => true, () => false);
  byId("status").textContent = copied ? "Link copied" : "Copy it from the address bar";
});
for (const name of Object.keys(views)) byId("show-" + name).addEventListener("click", () => show(name));
for (const field of document.querySelectorAll("textarea, #input, #start")) {
  for (const helpful of ["autocapitalize", "autocomplete", "autocorrect"]) field.setAttribute(helpful, "off");
  field.spellcheck = false;
}
addEventListener("input", saveState);
addEventListener("hashchange", followLink);
compiled.then(showWork, error => byId("status").textContent = "This browser cannot run calc: " + error.message);

applyTheme();
followLink();
