'use strict';
// The state of the page, and what the mouse and the keys do to it.

const LARGE = 300;
const READABLE = 0.55;
const byId = id => document.getElementById(id);
const picture = d3.select('#picture');
const zoom = d3.zoom().scaleExtent([0.01, 4]).on('zoom', event => canvas.attr('transform', event.transform));
const state = {showsTables: false, step: nodes.length, selected: null, matches: new Set(), folded: new Set()};
let layout;

function redraw() {
  layout = state.showsTables ? layOutTables() : layOutTrees(state.folded);
  draw(layout)
      .on('click', (event, box) => select(box.item))
      .on('dblclick', (event, box) => activate(box.item));
  refresh();
}

function refresh() {
  decorate(layout, state);
  byId('step').value = state.step;
  byId('step-count').textContent = `step ${state.step} of ${nodes.length}`;
  picture.attr('aria-activedescendant', state.selected && elementId(state.selected));
  showDetails(state.selected);
}

function showDetails(item) {
  const details = d3.select('#details').text('');
  if (!item) {
    return;
  }
  details.append('h2').text(isTable(item) ? tableName(item.id) : caption(item, state.step));
  for (const [heading, lines] of sections(item).filter(section => section[1].length)) {
    details.append('h3').text(heading);
    details.append('ul').selectAll('li').data(lines).join('li').text(line => line);
  }
  const offer = (label, action) => details.append('button').text(label).on('click', () => {
    action();
    picture.node().focus();
  });
  if (isTable(item) && !rootOfTable.has(item.id)) {
    details.append('p').text('Its tree was left out.');
  } else if (isTable(item) || item.children.length) {
    offer(isTable(item) ? 'Open its tree' : state.folded.has(item) ? 'Unfold' : 'Fold', () => activate(item));
  }
  if (!isTable(item) && linked(item)) {
    offer('Follow the link', () => select(linked(item)));
  }
}

function showView(showsTables) {
  state.showsTables = showsTables;
  state.selected = showsTables ? tables[0] : roots[0];
  byId('show-trees').setAttribute('aria-pressed', !showsTables);
  byId('show-tables').setAttribute('aria-pressed', showsTables);
  byId('stepper').hidden = showsTables;
  findMatches();
  redraw();
  fit(READABLE);
}

/** Selects an item, and brings it into sight: past a fold, a step, or the edge of the window. */
function select(item) {
  if (!item) {
    return;
  }
  state.selected = item;
  state.step = isTable(item) ? state.step : Math.max(state.step, item.id);
  if (layout.boxes.has(item)) {
    refresh();
  } else {
    for (let above = item.up; above; above = above.up) {
      state.folded.delete(above);
    }
    redraw();
  }
  const box = layout.boxes.get(item);
  const {width, height} = picture.node().getBoundingClientRect();
  const view = d3.zoomTransform(picture.node());
  const [left, top] = view.apply([box.x, box.y]);
  if (left < 0 || top < 0 || left + box.width * view.k > width || top + box.height * view.k > height) {
    picture.call(zoom.translateTo, middleX(box), middleY(box));
  }
}

/** Opens a table's tree, or folds or unfolds a node, which keeps its place on the screen. */
function activate(item) {
  if (isTable(item) && rootOfTable.has(item.id)) {
    showView(false);
    select(rootOfTable.get(item.id));
  } else if (item.children?.length) {
    const before = layout.boxes.get(item);
    if (!state.folded.delete(item)) {
      state.folded.add(item);
    }
    redraw();
    const after = layout.boxes.get(item);
    picture.call(zoom.translateBy, before.x - after.x, before.y - after.y);
  }
}

/** Fits the picture to the window. Below the least scale, it shows the beginning instead. */
function fit(least) {
  const bounds = canvas.node().getBBox();
  const {width, height} = picture.node().getBoundingClientRect();
  const across = (width - 32) / bounds.width;
  const whole = Math.min(1.2, across, (height - 32) / bounds.height);
  const scale = whole >= least ? whole : across >= least ? Math.min(1, across) : 1;
  const left = Math.max(16, (width - bounds.width * scale) / 2);
  picture.call(zoom.transform, d3.zoomIdentity.translate(left, 16).scale(scale).translate(-bounds.x, -bounds.y));
}

function stepTo(step) {
  if (!state.showsTables && nodes.length) {
    state.step = Math.max(1, Math.min(nodes.length, step));
    select(nodes[state.step - 1]);
  }
}

function findMatches() {
  const wanted = byId('search').value.trim().toLowerCase();
  state.matches = new Set(wanted ? (state.showsTables ? tables : nodes).filter(item => searchText(item).includes(wanted)) : []);
  byId('matches').textContent = wanted ? `${state.matches.size} found` : '';
}

function nextMatch() {
  const matches = [...state.matches];
  select(matches[(matches.indexOf(state.selected) + 1) % matches.length]);
}

/** The nearest box in a direction. One that is in line counts as nearer than one that is not. */
function neighbour(from, sideways, downwards) {
  const ahead = box => (box.x - from.x) * sideways + (box.y - from.y) * downwards;
  const aside = box => Math.abs((box.x - from.x) * downwards + (box.y - from.y) * sideways);
  return d3.least([...layout.boxes.values()].filter(box => ahead(box) > 0), box => ahead(box) + 4 * aside(box));
}

/** Among nodes, down and up go to a child and the parent; sideways is the next branch or tree. */
function move(sideways, downwards) {
  const item = state.selected;
  if (isTable(item)) {
    select(neighbour(layout.boxes.get(item), sideways, downwards)?.item);
  } else if (downwards) {
    select(downwards < 0 ? item.up : item.children[0]);
  } else {
    let sibling;
    for (let node = item; node && !sibling; node = node.up) {
      const row = node.up?.children ?? roots;
      sibling = row[row.indexOf(node) + sideways];
    }
    select(sibling);
  }
}

function save() {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([pictureAsSvg()], {type: 'image/svg+xml'}));
  link.download = 'forest.svg';
  link.click();
}

const pictureKeys = {
  'ArrowLeft': () => move(-1, 0),
  'ArrowRight': () => move(1, 0),
  'ArrowUp': () => move(0, -1),
  'ArrowDown': () => move(0, 1),
  'Enter': () => activate(state.selected),
  'g': () => state.showsTables || select(linked(state.selected)),
};
const pageKeys = {
  ',': () => stepTo(state.step - 1),
  '.': () => stepTo(state.step + 1),
  '/': () => byId('search').focus(),
  '+': () => picture.call(zoom.scaleBy, 1.3),
  '=': () => picture.call(zoom.scaleBy, 1.3),
  '-': () => picture.call(zoom.scaleBy, 1 / 1.3),
  '0': () => fit(0),
  't': () => showView(!state.showsTables),
};
const searchKeys = {'Enter': nextMatch, 'Escape': () => picture.node().focus()};

document.addEventListener('keydown', event => {
  const inPicture = event.target === picture.node() && state.selected;
  const keys = event.target === byId('search') ? searchKeys : {...pageKeys, ...(inPicture && pictureKeys)};
  if (Object.hasOwn(keys, event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    keys[event.key]();
  }
});

const clicks = {
  'show-trees': () => showView(false),
  'show-tables': () => showView(true),
  'back': pageKeys[','],
  'forward': pageKeys['.'],
  'zoom-in': pageKeys['+'],
  'zoom-out': pageKeys['-'],
  'fit': pageKeys['0'],
  'save': save,
};
Object.entries(clicks).forEach(([id, action]) => byId(id).addEventListener('click', action));
byId('step').addEventListener('input', event => stepTo(Number(event.target.value)));
byId('search').addEventListener('input', () => {
  findMatches();
  refresh();
});

document.title = byId('title').textContent = forest.title;
byId('totals').textContent = Object.entries(forest.totals)
    .filter(([, count]) => count > 0).map(([name, count]) => `${name}: ${count.toLocaleString('en')}`).join(' · ');
byId('notes').textContent = forest.notes.join('\n');
byId('notes').hidden = !forest.notes.length;
byId('step').max = nodes.length;
picture.call(zoom).on('dblclick.zoom', null);

// The query's own tree only repeats the answers of its tables, so it starts folded.
nodes.filter(node => node.table === 0 && node.generator && node.children.length > 1).forEach(node => state.folded.add(node));
showView(forest.tables.length > 0 && (nodes.length > LARGE || forest.notes.length > 0));
picture.node().focus();
