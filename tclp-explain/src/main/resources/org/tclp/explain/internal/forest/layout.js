'use strict';
// Gives each node or table a box: its lines of text, its size and its place.

const CHARACTER = 6.65;
const LINE = 13;
const PADDING = 6;
const MOST_LINES = 4;
const MOST_LEAVES_ACROSS = 10;
const MARGIN = 12;

/** Breaks a text into lines, after a comma or at a space if it can, and cuts off a long one. */
function wrap(text, columns, mostLines = MOST_LINES) {
  const lines = [];
  let rest = text;
  while (rest.length > columns) {
    if (lines.length === mostLines - 1) {
      return [...lines, rest.slice(0, columns - 1) + '…'];
    }
    const ends = [rest.lastIndexOf(', ', columns - 1) + 1, rest.lastIndexOf(' ', columns), columns];
    const end = ends.find(position => position > columns / 3);
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return rest ? [...lines, rest] : lines;
}

/** Fills lines with whole goals where they fit. */
function pack(goals, columns) {
  const rows = [];
  for (const goal of goals) {
    if (rows.length && rows.at(-1).length + goal.length + 3 <= columns) {
      rows[rows.length - 1] += ', ' + goal;
    } else {
      rows.push(goal);
    }
  }
  const lines = rows.flatMap((row, i) => wrap(i < rows.length - 1 ? row + ',' : row, columns));
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), lines[MOST_LINES - 1].slice(0, columns - 2) + ' …'] : lines;
}

function makeBox(item, heading, lines) {
  const columns = Math.max(heading.length * 0.95, ...lines.map(line => line.text.length));
  return {item, lines, x: 0, y: 0, width: columns * CHARACTER + 2 * PADDING, height: (lines.length + 1) * LINE + 2 * PADDING - 2};
}

const styled = (style, texts) => texts.map(text => ({style, text}));

function nodeBox(node, columns, isFolded) {
  const store = node.store.map((goal, i) => (i === 0 ? '{' : '') + goal + (i === node.store.length - 1 ? '}' : ''));
  return makeBox(node, caption(node), [
    ...styled('goals', pack(node.goals, columns)),
    ...styled('store', node.kind === 'consumer' ? wrap('⊑ ' + generatorCall(node.generator), columns) : pack(store, columns)),
    ...styled('store', isFolded ? [`[+] ${counted(d3.hierarchy(node).descendants().length - 1, 'node')} folded`] : []),
  ]);
}

/** A narrow tree is drawn from the top down, and a bushy one as an indented list. */
function layOutTree(root, folded) {
  const tree = d3.hierarchy(root, node => (folded.has(node) ? [] : node.children));
  const across = tree.leaves().length <= MOST_LEAVES_ACROSS;
  tree.each(place => { place.box = nodeBox(place.data, across ? 24 : 60, folded.has(place.data)); });
  (across ? placeDownwards : placeIndented)(tree);
  const boxes = tree.descendants().map(place => place.box);
  const left = d3.min(boxes, box => box.x);
  boxes.forEach(box => { box.x -= left; });
  return {
    root,
    boxes,
    edges: tree.links().map(link => ({from: link.source.box, to: link.target.box, across})),
    width: d3.max(boxes, box => box.x + box.width) + 2 * MARGIN,
    height: d3.max(boxes, box => box.y + box.height) + 2 * MARGIN,
  };
}

function placeDownwards(tree) {
  const widest = place => d3.max(place.descendants().slice(0, 2), below => below.box.width);
  d3.tree().nodeSize([1, 1]).separation((a, b) => (widest(a) + widest(b)) / 2 + 10)(tree);
  const heights = d3.rollup(tree.descendants(), level => d3.max(level, place => place.box.height), place => place.depth);
  tree.each(place => {
    place.box.x = place.x - place.box.width / 2;
    place.box.y = place.parent ? place.parent.box.y + heights.get(place.depth - 1) + 18 : 0;
  });
}

function placeIndented(tree) {
  let y = 0;
  tree.eachBefore(place => {
    Object.assign(place.box, {x: place.depth * 20, y});
    y += place.box.height + 6;
  });
}

/** The trees side by side, in as many rows as keep the picture near the shape of a screen. */
function layOutTrees(folded) {
  const trees = roots.map(root => layOutTree(root, folded));
  const rowWidth = Math.max(1900, 1.5 * Math.sqrt(d3.sum(trees, tree => tree.width * tree.height)));
  let [x, y, rowHeight] = [0, 0, 0];
  for (const tree of trees) {
    if (x > 0 && x + tree.width > rowWidth) {
      [x, y, rowHeight] = [0, y + rowHeight + MARGIN, 0];
    }
    Object.assign(tree, {x, y});
    tree.boxes.forEach(box => Object.assign(box, {x: box.x + x + MARGIN, y: box.y + y + MARGIN}));
    x += tree.width + MARGIN;
    rowHeight = Math.max(rowHeight, tree.height);
  }
  const boxes = new Map(trees.flatMap(tree => tree.boxes).map(box => [box.item, box]));
  const links = [...boxes.values()]
      .map(from => ({from, to: boxes.get(linked(from.item)), consumes: from.item.kind !== 'generator', negated: from.item.negated, always: 'generator' in from.item}))
      .filter(link => link.to);
  return {trees, boxes, edges: trees.flatMap(tree => tree.edges), links};
}

const TABLE = {width: 190, height: 50};
const BETWEEN_LEVELS = 56;
const BETWEEN_ROWS = 30;

/**
 * Gives each table a cell. Its level is its distance from the query, and its row is that of the
 * caller nearest the query, or else the next free one.
 */
function cellsOfTables() {
  const callees = d3.group(forest.links, link => link.from);
  const cells = new Map();
  let rows = 0;
  const giveRows = cell => {
    cell.row = rows;
    cell.children.forEach(giveRows);
    rows += cell.children.length ? 0 : 1;
  };
  for (const table of tables) {
    if (!cells.has(table.id)) {
      const queue = [{id: table.id, level: 0, children: []}];
      cells.set(table.id, queue[0]);
      for (const caller of queue) {
        for (const link of (callees.get(caller.id) ?? []).filter(one => !cells.has(one.to))) {
          const cell = {id: link.to, level: caller.level + 1, children: [], link};
          cells.set(link.to, cell);
          caller.children.push(cell);
          queue.push(cell);
        }
      }
      giveRows(queue[0]);
    }
  }
  return cells;
}

/** The corners of a link, along and across the levels. It keeps to the gaps between the cells. */
function route(link, from, to, [length, breadth]) {
  const exit = from.along + length;
  if (to.link === link) {
    const [leave, arrive] = [from.across + breadth / 2, to.across + breadth / 2];
    return [[exit, leave], [exit + 14, leave], [exit + 14, arrive], [to.along, arrive]];
  }
  const lane = 4 * (from.id % 3);
  const [leave, arrive] = [from.across + 0.75 * breadth, to.across + 0.25 * breadth];
  const [gap, side] = [exit + 24 + lane, to.across - 10 - lane];
  const approach = to.level === from.level + 1 ? [[gap, arrive]] : [[gap, side], [to.along - 16, side], [to.along - 16, arrive]];
  return [[exit, leave], [gap, leave], ...approach, [to.along, arrive]];
}

/** The tables by their dependencies. The longer side of the picture runs down the page. */
function layOutTables() {
  const cells = cellsOfTables();
  const deep = d3.max(cells.values(), cell => cell.level) >= d3.max(cells.values(), cell => cell.row);
  const turn = ([along, across]) => (deep ? [across, along] : [along, across]);
  const size = turn([TABLE.width, TABLE.height]);
  const boxes = new Map(tables.map(table => {
    const cell = cells.get(table.id);
    cell.along = cell.level * (size[0] + BETWEEN_LEVELS);
    cell.across = cell.row * (size[1] + BETWEEN_ROWS);
    const [x, y] = turn([cell.along, cell.across]);
    return [table, {...makeBox(table, tableCaption(table), styled('goals', wrap(table.call, 26, 2))), ...TABLE, x, y}];
  }));
  const links = forest.links.map(link => ({
    from: boxes.get(tableById.get(link.from)),
    to: boxes.get(tableById.get(link.to)),
    corners: route(link, cells.get(link.from), cells.get(link.to), size).map(turn),
    spans: cells.get(link.to).link === link,
    consumes: !link.created,
    negated: link.negated,
    always: true,
  }));
  return {trees: [], boxes, edges: [], links};
}
