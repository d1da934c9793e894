// Small helpers. All text goes in through textContent, so text from the user or a link stays text.

const byId = id => document.getElementById(id);

function element(parent, name, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(name), { textContent: text, className }));
}

function button(parent, text, action) {
  const made = element(parent, "button", text);
  made.addEventListener("click", action);
  return made;
}

// styleClasses turns a terminal's "1;31" into the classes that page.css colours.
const styleClasses = style => style.split(";").map(code => "s" + code).join(" ");

// appendColoured adds output that calc has coloured for a terminal.
function appendColoured(parent, text) {
  const parts = text.split(/\x1b\[([\d;]*)m/);
  for (let i = 0; i < parts.length; i += 2) {
    if (parts[i]) element(parent, "span", parts[i], styleClasses(parts[i - 1] ?? "0"));
  }
}

function showColoured(parent, text) {
  parent.replaceChildren();
  appendColoured(parent, text);
}

// replaceText changes a field as typing would, so that Undo works.
function replaceText(field, text, from = 0, to = field.value.length) {
  field.focus({ preventScroll: true });
  field.setSelectionRange(from, to);
  if (document.execCommand("insertText", false, text)) return;
  field.setRangeText(text, from, to, "end");
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

// afterPause returns a function that calls action once its own calls have stopped.
function afterPause(milliseconds, action) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

// Fields are controls whose values go into the link, by key, unless they are as at the start.
class Fields {
  constructor(controls) {
    this.controls = controls;
    this.initial = Object.fromEntries(Object.entries(controls).map(([key, control]) => [key, Fields.read(control)]));
  }

  static read(control) {
    if (control instanceof HTMLFieldSetElement) return control.querySelector(":checked").value;
    return control.type === "checkbox" ? (control.checked ? "yes" : "") : control.value;
  }

  static write(control, value) {
    if (control instanceof HTMLFieldSetElement) for (const radio of control.elements) radio.checked ||= radio.value === value;
    else if (control.type === "checkbox") control.checked = value !== "";
    else if (!control.options || [...control.options].some(option => option.value === value)) control.value = value;
  }

  get(key) { return Fields.read(this.controls[key]); }

  state() { return Object.keys(this.controls).map(key => [key, this.get(key)]).filter(([key, value]) => value !== this.initial[key]); }

  // load takes the values of a link, if that has any of these keys.
  load(state) {
    const given = new Map(state.filter(([key, value]) => Object.hasOwn(this.controls, key) && value !== null));
    if (given.size === 0) return;
    for (const [key, control] of Object.entries(this.controls)) Fields.write(control, given.get(key) ?? this.initial[key]);
  }
}
