'use strict';
// Another system's periods beside ours, with the differences marked.

const FLOW_COLUMNS = [
  ['Leg', 'leg'], ['Type', 'type'], ['Currency', 'currency'], ['Start', 'start'], ['End', 'end'], ['Payment', 'payment'],
  ['Fixing', 'fixing'], ['Accrual', 'accrual', fixed(6)], ['Notional', 'notional', fixed(2)], ['Rate, %', 'rate', percent],
  ['Amount', 'amount', fixed(2)], ['Value', 'value', fixed(2)],
];

function flowsTable({pairs}) {
  const columns = FLOW_COLUMNS.filter(([, key]) => pairs.some(pair => (pair.ours?.[key] ?? '') !== '' || (pair.theirs?.[key] ?? '') !== ''));
  const side = (pair, name) => {
    const period = pair[name];
    const marked = key => pair.differs.some(part => part === key || (key === 'rate' && part.endsWith('strike')));
    const cells = !period ? [Object.assign(element('td', '', element('mark', '', 'no such period')), {colSpan: columns.length})]
      : columns.map(([, key, write]) => {
        const text = (period[key] ?? '') === '' ? '' : write ? write(period[key]) : period[key];
        return element('td', write ? 'number' : '', marked(key) && text ? element('mark', '', text) : text);
      });
    return element('tr', name, element('td', 'muted', name), ...cells);
  };
  return element('table', 'periods reconciled',
    element('thead', '', element('tr', '', element('th', ''), ...columns.map(([title, , write]) => element('th', write ? 'number' : '', title)))),
    ...pairs.map(pair => element('tbody', '', side(pair, 'ours'), side(pair, 'theirs'))));
}

function flowsView(subject) {
  const {differences, split, pairs} = subject.flows;
  const parts = Object.entries(split).map(([name, part]) => `${name} ${fixed(2)(Math.round(100 * part) / 100 + 0)}`);
  return [
    ...differences.slice(0, 3).map(text => element('p', '', text)),
    ...parts.length ? [element('p', 'split', `The price's error in money: ${parts.join('; ')}.`)] : [],
    ...pairs.length ? [element('p', 'muted', 'What differs is marked. Our amount is what our terms give on their own rate.'), flowsTable(subject.flows)] : [],
  ];
}
