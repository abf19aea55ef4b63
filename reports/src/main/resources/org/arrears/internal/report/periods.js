'use strict';
// The periods of a trade, to lay beside those of the system that made its claim.

const MOST_TRADES = 20;
const fixed = digits => x => x.toLocaleString('en', {minimumFractionDigits: digits, maximumFractionDigits: digits});
const percent = x => (100 * x).toFixed(5);

// Each column is its title, its key, and how a number in it is written.
const PERIOD_COLUMNS = [
  ['Leg', 'leg'], ['Type', 'type'], ['Start', 'start'], ['End', 'end'], ['Payment', 'payment'], ['Fixing', 'fixing'],
  ['Accrual', 'accrual', fixed(6)], ['Currency', 'currency'], ['Notional', 'notional', fixed(0)], ['Forward, %', 'forward', percent],
  ['Adjusted, %', 'adjusted_rate', percent], ['Coupon, %', 'coupon_rate', percent],
  ['Amount', 'amount'], ['Discount', 'discount_factor', fixed(8)], ['Value', 'value'],
];

// What a period pays, undiscounted.
const paid = row => row.discount_factor === null || row.source === 'underlying' ? null
  : row.coupon_rate !== null ? row.notional * row.accrual * row.coupon_rate
  : row.type.startsWith('fx_') ? row.value / row.discount_factor : row.notional;

function periodsTable(subject) {
  const rows = subject.cash_flows.filter(row => row.source !== 'paid').map(row => ({...row, amount: paid(row)}));
  const columns = PERIOD_COLUMNS.filter(([, key]) =>
    rows.some(row => (row[key] ?? '') !== '' && (key !== 'currency' || row.currency !== subject.currency)));
  const money = x => amount(x, subject);
  const style = (key, write) => write || key === 'value' || key === 'amount' ? 'number' : '';
  const cell = (row, [, key, write]) => element('td', style(key, write),
    key === 'value' ? (row.source === 'underlying' ? '' : (row.source === 'simulated' ? '≈ ' : '') + money(row.value))
      : (row[key] ?? null) === null || (key === 'accrual' && !row.start) ? '' : write ? write(row[key]) : key === 'amount' ? money(row.amount) : row[key]);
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

// Paper has no dialog, so there the worst failed trades' periods follow the table.
function drawPeriods() {
  const failed = cases.filter(subject => subject.check.standing.attention && (subject.cash_flows || subject.flows?.pairs.length));
  const section = document.getElementById('periods');
  section.hidden = failed.length === 0;
  for (const subject of failed.sort(worstFirst).slice(0, MOST_TRADES)) {
    section.append(element('h3', '', `${subject.id}: ${subject.product}`),
      ...subject.flows?.differences.length ? flowsView(subject) : subject.cash_flows ? [periodsTable(subject)] : []);
  }
  if (failed.length > MOST_TRADES) {
    section.append(element('p', 'muted', 'Those of further trades are in results.xlsx.'));
  }
}
