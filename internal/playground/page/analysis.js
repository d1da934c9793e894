// Draws the JSON of "calc grammar analyze", and the trees of "calc grammar parse".

const MAX_CELLS = 20000, MAX_CONFLICTS = 50;

const spellSymbols = symbols => symbols.join(" ") || "ε";
const spellProduction = ({ lhs, rhs }) => `${lhs} → ${spellSymbols(rhs)}`;

function part(parent, title, className = "") {
  const section = element(parent, "section", "", className);
  element(section, "h3", title);
  return section;
}

function drawTrees(section, trees) {
  const row = element(section, "div", "", "trees");
  const bracketed = ({ symbol, children }) => children ? `${symbol}(${children.map(bracketed).join(" ")})` : symbol;
  for (const tree of trees) {
    const list = [];
    const add = (node, parent) => {
      const self = list.push({ label: node.symbol, role: node.children ? "branch" : "leaf", parent }) - 1;
      for (const child of node.children?.length === 0 ? [{ symbol: "ε" }] : node.children ?? []) add(child, self);
    };
    add(tree, -1);
    const svg = element(row, "div").appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg"));
    drawTree(svg, list, true);
    Object.assign(svg.style, { width: svg.viewBox.baseVal.width / 18 + "rem", height: "auto" });
    Object.assign(svg, { role: "img", ariaLabel: "Tree: " + bracketed(tree) });
  }
}

// drawTable makes a button of each cell that has text. Its why function returns the lines that explain it.
function drawTable(section, columns, heads, cellAt) {
  const table = element(element(section, "div", "", "scrolls"), "table"), top = element(table, "tr");
  const why = Object.assign(element(section, "div", "", "why"), { ariaLive: "polite" });
  for (const column of ["", ...columns]) element(top, "th", column).scope = "col";
  for (const head of heads) {
    const row = element(table, "tr");
    element(row, "th", head).scope = "row";
    for (const column of columns) {
      const content = cellAt(head, column), cell = element(row, "td", "", content?.conflict ? "conflict" : "");
      if (!content) continue;
      const opener = button(cell, content.text, async () => {
        table.querySelector("[aria-expanded=true]")?.setAttribute("aria-expanded", false);
        opener.ariaExpanded = true;
        const lines = await content.why();
        why.replaceChildren();
        for (const line of lines) element(why, "p", line);
        why.scrollIntoView({ block: "nearest" });
      });
    }
  }
}

// reasonsFor asks calc why a symbol's sets are as they are.
function drawAnalysis(result, a, reasonsFor) {
  const production = index => spellProduction(a.productions[index]);
  const facts = async (symbol, wanted) => (await reasonsFor(symbol)).filter(({ fact }) => wanted(fact))
    .map(({ fact, production: index, reason }) => `${fact}: ${index === null ? "" : `in ${production(index)}, `}${reason}.`);
  const describeConflict = c =>
    `${c.kind} conflict for ${c.nonterminal} on ${c.terminal}${c.example ? `, as in “${c.example.join(" ")}”` : ""}. Cure: ${c.cure}.`;

  const list = element(part(result, "Productions"), "ol");
  list.tabIndex = 0;
  for (const p of a.productions) element(list, "li", spellProduction(p));

  drawTable(part(result, "Sets: click one to see why"), ["Nullable", "FIRST", "FOLLOW"], a.nonterminals, (head, column) => {
    if (column === "Nullable") return a.nullable.includes(head) && { text: "yes", why: () => facts(head, fact => fact.endsWith("is nullable")) };
    const members = a[column.toLowerCase()][head];
    return members.length > 0 && { text: members.join(" "), why: () => facts(head, fact => fact.endsWith(` ${column}(${head})`)) };
  });

  const lookaheads = [...a.terminals, a.end], moves = part(result, "LL(1) table: click a cell to see why", "whole moves");
  if (lookaheads.length * a.nonterminals.length > MAX_CELLS) {
    element(moves, "p", `The table has more than ${MAX_CELLS} cells, so it is not drawn.`);
  } else {
    drawTable(moves, lookaheads, a.nonterminals, (head, terminal) => {
      const cell = Object.hasOwn(a.table[head], terminal) && a.table[head][terminal];
      return cell && {
        text: cell.map(index => lookaheads.length > 12 ? index + 1 : production(index)).join("\n"),
        conflict: cell.length > 1,
        async why() {
          const sets = [`FIRST(${head})`, `FOLLOW(${head})`, ...cell.flatMap(index => a.productions[index].rhs.map(symbol => `FIRST(${symbol})`))];
          return [
            ...cell.map(index => `FIRST+(${production(index)}) is { ${a.first_plus[index].join(" ")} }, which holds ${terminal}.`),
            ...await facts(terminal, fact => sets.some(set => fact.endsWith(" " + set))),
            ...a.conflicts.filter(c => c.nonterminal === head && c.terminal === terminal).map(describeConflict),
          ];
        },
      };
    });
  }

  if (a.conflicts.length > 0) {
    const conflicts = element(part(result, "Conflicts", "whole"), "ul");
    for (const conflict of a.conflicts.slice(0, MAX_CONFLICTS)) element(conflicts, "li", describeConflict(conflict));
    if (a.conflicts.length > MAX_CONFLICTS) element(conflicts, "li", `… and ${a.conflicts.length - MAX_CONFLICTS} more.`);
  }
  if (a.ambiguity?.ambiguous) drawTrees(part(result, `Two trees for “${spellSymbols(a.ambiguity.sentence ?? [])}”`, "whole"), a.ambiguity.trees ?? []);
  const notes = part(result, "Notes", "whole");
  for (const [title, symbols] of [["Left-recursive", a.left_recursive], ["Unreachable", a.unreachable], ["Derives nothing", a.unproductive]]) {
    if (symbols.length > 0) element(notes, "p", `${title}: ${symbols.join(" ")}`);
  }
  for (const note of [`The start symbol is ${a.start}.`, ...a.notes ?? []]) element(notes, "p", note);
}
