'use strict';
// Draws a layout as SVG. Text is only ever set as text, never parsed as markup.

const MOST_LINKS_AT_ONCE = 24;
const canvas = d3.select('#canvas');
const layers = Object.fromEntries(['trees', 'edges', 'links', 'nodes'].map(name => [name, canvas.append('g')]));

const middleX = box => box.x + box.width / 2;
const middleY = box => box.y + box.height / 2;
const elementId = item => (isTable(item) ? 'table-' : 'node-') + item.id;

function edgePath({from, to, across}) {
  const bottom = from.y + from.height;
  return across
      ? `M${middleX(from)},${bottom}V${to.y - 9}H${middleX(to)}V${to.y}`
      : `M${from.x + 10},${bottom}V${middleY(to)}H${to.x}`;
}

/** Along its corners if it has some, and else from side to side. */
function linkPath({from, to, corners}) {
  if (corners) {
    return 'M' + corners.join('L');
  }
  const direction = Math.sign(middleX(to) - middleX(from)) || 1;
  const apart = Math.abs(middleX(to) - middleX(from)) > (from.width + to.width) / 2;
  const arrival = apart ? -direction : direction;
  const [start, end] = [middleX(from) + direction * from.width / 2, middleX(to) + arrival * to.width / 2];
  const bend = apart ? Math.abs(end - start) / 2 : 140;
  const shift = 6 * direction;
  return `M${start},${middleY(from) + shift}C${start + direction * bend},${middleY(from) + shift} ${end + arrival * bend},${middleY(to) + shift} ${end},${middleY(to) + shift}`;
}

function draw(layout) {
  layers.trees.selectAll('rect').data(layout.trees).join('rect')
      .attr('class', 'tree').attr('rx', 8)
      .attr('x', tree => tree.x).attr('y', tree => tree.y)
      .attr('width', tree => tree.width).attr('height', tree => tree.height);
  layers.edges.selectAll('path').data(layout.edges).join('path').attr('class', 'edge').attr('d', edgePath);
  layers.nodes.selectAll('g').remove();
  const groups = layers.nodes.selectAll('g').data([...layout.boxes.values()]).join('g')
      .attr('id', box => elementId(box.item)).attr('role', 'option')
      .attr('transform', box => `translate(${box.x},${box.y})`);
  groups.append('rect')
      .attr('width', box => box.width).attr('height', box => box.height)
      .attr('rx', box => ('generator' in box.item ? 14 : 3));
  groups.append('text').attr('class', 'caption').attr('x', PADDING).attr('y', PADDING + 9);
  groups.selectAll('.line').data(box => box.lines).join('text')
      .attr('class', line => line.style).attr('x', PADDING).attr('y', (line, i) => PADDING + 9 + (i + 1) * LINE)
      .text(line => line.text);
  return groups;
}

/** Updates what depends on the step, the selection and the search. */
function decorate(layout, {step, selected, matches}) {
  const hasCome = item => isTable(item) || item.id <= step;
  const display = item => (hasCome(item) ? null : 'none');
  const kind = item => (isTable(item) ? (item.complete === false ? 'table unfinished' : 'table') : kindAt(item, step));
  layers.trees.selectAll('rect').attr('display', tree => display(tree.root));
  layers.edges.selectAll('path').attr('display', edge => display(edge.to.item));
  layers.nodes.selectAll('g')
      .attr('display', box => display(box.item))
      .attr('class', box => 'node ' + kind(box.item))
      .attr('aria-selected', box => box.item === selected)
      .classed('selected', box => box.item === selected)
      .classed('negated', box => box.item.negated)
      .classed('match', box => matches.has(box.item))
      .select('.caption').text(box => (isTable(box.item) ? tableCaption(box.item) : caption(box.item, step)));

  // Of too many links, only those of a shortest way to each table and of the selection are drawn.
  const crowded = layout.links.filter(link => link.always).length > MOST_LINKS_AT_ONCE;
  const isActive = link => link.from.item === selected || (link.always && link.to.item === selected);
  const isUsual = link => link.always && (!crowded || link.spans);
  const shown = layout.links.filter(link => hasCome(link.from.item) && hasCome(link.to.item) && (isActive(link) || isUsual(link)));
  layers.links.selectAll('path').data(shown).join('path')
      .attr('class', 'link').attr('d', linkPath)
      .classed('consumes', link => link.consumes).classed('negated', link => link.negated).classed('active', isActive);
}

/** The picture as it is now, as a file that needs nothing else. */
function pictureAsSvg() {
  const bounds = canvas.node().getBBox();
  const [width, height] = [Math.ceil(bounds.width) + 8, Math.ceil(bounds.height) + 8];
  const copy = d3.create('svg').attr('width', width).attr('height', height)
      .attr('viewBox', [bounds.x - 4, bounds.y - 4, width, height].join(' '));
  copy.append('title').text(forest.title);
  copy.append('style').text(document.getElementById('picture-style').textContent);
  for (const part of document.getElementById('picture').children) {
    copy.node().append(part.cloneNode(true));
  }
  copy.select('#canvas').attr('transform', null);
  copy.selectAll('[display=none]').remove();
  return new XMLSerializer().serializeToString(copy.node());
}
