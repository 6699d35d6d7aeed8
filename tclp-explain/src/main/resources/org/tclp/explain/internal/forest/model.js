'use strict';
// The recorded forest, with its references resolved, and the words for its parts.

const forest = JSON.parse(document.getElementById('data').textContent);
const nodes = forest.nodes;
const roots = nodes.filter(node => !node.parent);
const rootOfTable = d3.rollup(roots, same => same[0], root => root.table);
const answerNodes = new Map(nodes.filter(node => node.answer).map(node => [node.answer, node]));
const tables = [{id: 0, call: forest.title, answers: []}, ...forest.tables];
const tableById = new Map(tables.map(table => [table.id, table]));

for (const node of nodes) {
  node.children = [];
  node.up = nodes[node.parent - 1];
  node.up?.children.push(node);
}

const counted = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
const tableName = id => (id === 0 ? 'Query' : `Generator ${id}`);
const isTable = item => 'call' in item;

/** A removed answer is a saved one until the step that saves its cover. */
function kindAt(node, step) {
  const later = node.kind === 'removed' && answerNodes.get(node.coveredBy)?.id > step;
  return later ? (node.delayed ? 'delayed' : 'saved') : node.kind;
}

function caption(node, step = Infinity) {
  switch (kindAt(node, step)) {
    case 'root': return tableName(node.table);
    case 'generator': return `${node.negated ? '¬ negates ' : ''}new generator ${node.generator}`;
    case 'consumer': return `${node.negated ? '¬ negates' : 'consumer of'} ${node.generator}`;
    case 'saved': return `✓ answer ${node.answer} saved`;
    case 'removed': return `${node.answer} removed for ${node.coveredBy}`;
    case 'discarded': return `discarded for ${node.coveredBy}`;
    case 'solution': return '✓ solution';
    case 'undefined': return node.answer ? `? answer ${node.answer} undefined` : '? undefined solution';
    case 'delayed': return `? answer ${node.answer} delayed`;
    case 'withdrawn': return `${node.answer} withdrawn`;
    case 'fail': return node.step ? `✗ ${node.step} fails` : '✗ fail';
    default: return node.step.replace(/ at .*[\\/]/, ' at ');
  }
}

function tableCaption(table) {
  return table.id === 0 ? 'Query' : `${table.id}: ${counted(table.remaining, 'answer')}${table.complete ? '' : ', unfinished'}`;
}

function generatorCall(id) {
  const root = rootOfTable.get(id);
  return tableById.get(id)?.call ?? (root ? [...root.goals, ...root.store].join(', ') : `generator ${id}`);
}

/** The node that this one points to: a call's generator, a cover, or the answer that was used. */
function linked(node) {
  return rootOfTable.get(node.generator) ?? answerNodes.get(node.coveredBy ?? node.step.replace(/^answer /, ''));
}

function answerText(name) {
  return answerNodes.get(name)?.goals ?? ['(left out)'];
}

/** All that is known of a node or table, as headings with lines under them. */
function sections(item) {
  if (isTable(item)) {
    const callers = forest.links.filter(link => link.to === item.id);
    const callees = forest.links.filter(link => link.from === item.id);
    const calls = (link, end) => `${tableName(link[end])}: ${counted(link.calls, 'call')}${link.negated ? ', with negation' : ''}`;
    return [
      ['Call', [item.call]],
      [item.answers.length < item.remaining ? `Some of its ${counted(item.remaining, 'answer')}` : 'Answers', item.answers],
      ['Removed', item.saved > item.remaining ? [counted(item.saved - item.remaining, 'covered answer')] : []],
      ['Called from', callers.map(link => calls(link, 'from'))],
      ['Calls', callees.map(link => calls(link, 'to'))],
    ];
  }
  switch (item.kind) {
    case 'generator': return [['No earlier generator covers this call', item.goals]];
    case 'consumer': return [['The call', item.goals], [`entails (⊑) generator ${item.generator}`, [generatorCall(item.generator)]]];
    case 'saved': case 'solution': return [['Answer', item.goals]];
    case 'undefined': return [['Neither true nor false', item.goals]];
    case 'delayed': return [['Rests on a negation that its table did not decide', item.goals]];
    case 'withdrawn': return [['Turned out false, or true answers cover a part of it', item.goals]];
    case 'removed': case 'discarded': return [['Answer', item.goals], [`Covered by answer ${item.coveredBy}`, answerText(item.coveredBy)]];
    case 'fail': return [['The store contradicts', linked(item)?.goals ?? []]];
    default: return [
      ['Step', item.step ? [item.step, ...(linked(item)?.goals ?? [])] : []],
      ['Goals', item.goals.length ? item.goals : ['none: a final state']],
      ['Store', item.store.length ? item.store : ['true']],
    ];
  }
}

function searchText(item) {
  const parts = isTable(item) ? [tableCaption(item), item.call, ...item.answers] : [caption(item), ...item.goals, ...item.store];
  return parts.join(', ').toLowerCase();
}
