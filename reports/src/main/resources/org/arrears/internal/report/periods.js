'use strict';
// The periods of each failed trade, to lay beside those of the system that made its claim.

const MOST_TRADES = 20;
const fixed = digits => x => x.toLocaleString('en', {minimumFractionDigits: digits, maximumFractionDigits: digits});
const percent = x => (100 * x).toFixed(5);

// Each column is its title, its key, and how a number in it is written.
const PERIOD_COLUMNS = [
  ['Leg', 'leg'], ['Type', 'type'], ['Start', 'start'], ['End', 'end'], ['Payment', 'payment'], ['Fixing', 'fixing'],
  ['Accrual', 'accrual', fixed(6)], ['Currency', 'currency'], ['Notional', 'notional', fixed(0)], ['Forward, %', 'forward', percent],
  ['Adjusted, %', 'adjusted_rate', percent], ['Coupon, %', 'coupon_rate', percent],
  ['Discount', 'discount_factor', fixed(8)], ['Value', 'value'],
];

function periodsTable(subject) {
  const rows = subject.cash_flows.filter(row => row.source !== 'paid');
  const columns = PERIOD_COLUMNS.filter(([, key]) => rows.some(row => (row[key] ?? '') !== ''));
  const money = x => amount(x, subject);
  const style = (key, write) => write || key === 'value' ? 'number' : '';
  const cell = (row, [, key, write]) => element('td', style(key, write),
    key === 'value' ? (row.source === 'underlying' ? '' : (row.source === 'simulated' ? '≈ ' : '') + money(row.value))
      : (row[key] ?? null) === null || (key === 'accrual' && !row.start) ? '' : write ? write(row[key]) : row[key]);
  const total = (label, value) => {
    const heading = element('td', '', label);
    heading.colSpan = columns.length - 1;
    return element('tr', 'total', heading, element('td', 'number', money(value)));
  };
  const claim = subject.checks.find(check => check.formula === 'claimed');
  return element('table', 'periods',
    element('thead', '', element('tr', '', ...columns.map(([title, key, write]) => element('th', style(key, write), title)))),
    element('tbody', '', ...rows.map(row => element('tr', '', ...columns.map(column => cell(row, column)))),
      total('Sum', rows.reduce((sum, row) => sum + row.value, 0)), ...(claim ? [total('Claimed', claim.value)] : [])));
}

function drawPeriods() {
  const failed = cases.filter(subject => subject.cash_flows);
  const section = document.getElementById('periods');
  section.hidden = failed.length === 0;
  for (const subject of failed.slice(0, MOST_TRADES)) {
    const {product, index, start, maturity} = subject.inputs;
    const what = subject.legs ? `${subject.legs.length + 1} legs` : `${product}${index ? ' on ' + index : ''}, ${start ? start + ' to ' : ''}${maturity}`;
    section.append(element('details', '', element('summary', '', `${subject.id}: ${what}`), periodsTable(subject)));
  }
  if (failed.length > MOST_TRADES) {
    section.append(element('p', 'muted', `For the other ${failed.length - MOST_TRADES}, choose the case in the table of all checks.`));
  }
  section.querySelector('details')?.setAttribute('open', '');
  addEventListener('beforeprint', () => section.querySelectorAll('details').forEach(details => { details.open = true; }));
}
