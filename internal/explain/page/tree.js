// Draws a tree once, in its final shape, so that nodes keep their places as it grows.

const NODE_HEIGHT = 28, ROW_HEIGHT = 54, NODE_GAP = 10, PADDING = 10;

function svgElement(parent, name, attributes = {}) {
  const element = document.createElementNS(parent.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  return parent.appendChild(element);
}

// visibleNodes links each node to its nearest ancestor that is not folded away. Parents come before children.
function visibleNodes(list, full) {
  const visible = [], standIn = [];
  list.forEach((item, i) => {
    const parent = standIn[item.parent];
    if (item.folds && !full && parent) {
      standIn[i] = parent;
      return;
    }
    const belowFold = !full && item.parent > 0 && list[item.parent].folds;
    standIn[i] = { ...item, parent, belowFold, children: [], depth: parent ? parent.depth + 1 : 0 };
    parent?.children.push(standIn[i]);
    visible.push(standIn[i]);
  });
  return visible;
}

// place gives each subtree a strip as wide as it needs, and centres parents over their children.
// It uses loops, because a tree can be deeper than a browser's stack.
function place(nodes, font) {
  const pen = document.createElement("canvas").getContext("2d");
  pen.font = font;
  const childrenWidth = node => node.children.reduce((sum, child) => sum + child.strip, 0);
  const bottomUp = [...nodes].reverse();
  for (const node of bottomUp) {
    node.width = Math.max(NODE_HEIGHT, pen.measureText(node.label).width + 18);
    node.strip = Math.max(node.width + NODE_GAP, childrenWidth(node));
  }
  nodes[0].left = PADDING;
  for (const node of nodes) {
    let left = node.left + (node.strip - childrenWidth(node)) / 2;
    for (const child of node.children) {
      child.left = left;
      left += child.strip;
    }
  }
  for (const node of bottomUp) {
    const middle = node.children.length ? (node.children[0].x + node.children.at(-1).x) / 2 : node.left + node.strip / 2;
    const margin = (node.width + NODE_GAP) / 2;
    node.x = Math.min(Math.max(middle, node.left + margin), node.left + node.strip - margin);
    node.y = PADDING + NODE_HEIGHT / 2 + node.depth * ROW_HEIGHT;
  }
}

function drawTree(svg, list, full) {
  const nodes = visibleNodes(list, full);
  const { fontSize, fontFamily } = getComputedStyle(svg);
  place(nodes, `${fontSize} ${fontFamily}`);
  svg.replaceChildren();
  const edges = svgElement(svg, "g");
  for (const node of nodes) {
    if (node.parent) {
      node.edge = svgElement(edges, "line", {
        x1: node.parent.x, y1: node.parent.y + NODE_HEIGHT / 2, x2: node.x, y2: node.y - NODE_HEIGHT / 2,
        class: node.belowFold ? "folded" : "",
      });
    }
    node.shape = svgElement(svg, "g", { class: "node " + node.role, transform: `translate(${node.x} ${node.y})` });
    svgElement(node.shape, "rect", {
      x: -node.width / 2, y: -NODE_HEIGHT / 2, width: node.width, height: NODE_HEIGHT, rx: node.role === "branch" ? NODE_HEIGHT / 2 : 4,
    });
    svgElement(node.shape, "text").textContent = node.label;
  }
  const width = nodes[0].strip + 2 * PADDING;
  const height = nodes.reduce((lowest, node) => Math.max(lowest, node.y), 0) + NODE_HEIGHT / 2 + PADDING;
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  // The tree fills its panel, but scrolls before its text gets too small to read.
  const room = svg.parentElement;
  const scale = Math.max(0.7, Math.min(1.8, (room.offsetWidth - 2) / width, (room.offsetHeight - 2) / height));
  svg.setAttribute("width", width * scale);
  svg.setAttribute("height", height * scale);
  return nodes;
}

// growTree shows the nodes born up to the given step, marks those on the call stack, and returns the one to look at.
function growTree(nodes, stepIndex, stack) {
  const active = new Set(stack);
  let focus = null;
  for (const node of nodes) {
    const born = node.born <= stepIndex;
    node.shape.classList.toggle("unborn", !born);
    node.edge?.classList.toggle("unborn", !born || node.parent.born > stepIndex);
    node.shape.classList.toggle("active", active.has(node.call));
    node.shape.classList.toggle("current", node.call === stack[0]);
    if (node.born === stepIndex || (node.call === stack[0] && !focus)) focus = node;
  }
  return focus?.shape;
}

