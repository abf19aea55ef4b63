'use strict';
// The table of trades, and the view of one.
const PAGE = 60;
const PRINTED = 300;
const byId = id => document.getElementById(id);
const verdict = check => element('span', 'verdict ' + check.standing.name, check.standing.label);

function link(subject) {
  const button = element('button', '', subject.id);
  button.addEventListener('click', () => openCase(subject));
  return button;
}

const ofFormulas = cases.some(subject => subject.check.formula !== 'claimed');

// Each column is its title, its class, what it sorts by, and what it shows. One that no row fills is left out.
const COLUMNS = [
  ['Trade', 'id', s => s.id, link],
  ['Product', '', s => s.product, s => s.product],
  ['Ccy', '', s => s.currency, s => s.currency],
  ['Notional', 'number', s => s.notional ?? 0, s => s.notional === null || s.notional === 1 ? '' : fixed(0)(s.notional)],
  ['Check', '', s => s.check.formula, s => ofFormulas ? s.check.formula : ''],
  [ofFormulas ? 'Judged' : 'Claim', 'number', s => s.check.value ?? -Infinity, s => amount(s.check.value, s)],
  ['Value', 'number', s => s.estimate ?? -Infinity, s => amount(s.estimate, s)],
  ['Error', 'number', s => Math.abs(s.error), s => s.isMoney ? amount(s.error, s, true) : ''],
  ['Error, bp', 'number', s => Math.abs(s.check.difference_bp), s => bp(s.check.difference_bp, s)],
  ['± bp', 'number', s => s.halfWidthBp, s => bp(s.halfWidthBp, s, false)],
  ['Verdict', '', s => s.check.standing.rank, s => verdict(s.check)],
].filter(([, , , show]) => cases.some(subject => show(subject) !== ''));

const collator = new Intl.Collator('en', {numeric: true});
const compare = (a, b) => typeof a === 'string' ? collator.compare(a, b) : (a > b) - (a < b);
const urgency = subject => subject.check.standing.attention ? subject.check.standing.rank : standings.size;
const worstFirst = (a, b) => urgency(a) - urgency(b) || (a.check.standing.attention ? Math.abs(b.error) - Math.abs(a.error) : 0);
const view = {rows: [], first: 0, column: null, direction: 1};

function select() {
  const words = byId('search').value.toLowerCase().split(/\s+/).filter(Boolean);
  const wanted = byId('standing').value;
  const text = subject => subject.text ??= [subject.id, subject.currency, subject.cause, ...subject.checks.map(check => check.formula),
    ...[subject.inputs, ...subject.legs ?? [], subject.extra].flatMap(Object.values)].join(' ').toLowerCase();
  view.rows = cases
    .filter(subject => (!wanted || subject.check.standing.name === wanted) && words.every(word => text(subject).includes(word)))
    .sort(view.column ? (a, b) => view.direction * compare(view.column[2](a), view.column[2](b)) : worstFirst);
  showRows(0, PAGE);
  drawErrors(view.rows.map(subject => subject.check), openCase);
}

function tradeRows(subject) {
  const cause = Object.assign(element('td', '', subject.cause), {colSpan: COLUMNS.length});
  return element('tbody', '', element('tr', '', ...COLUMNS.map(([, style, , show]) => element('td', style, show(subject)))),
    ...subject.cause && subject.check.standing.attention ? [element('tr', 'cause', cause)] : []);
}

function showRows(first, count) {
  view.first = first;
  const shown = view.rows.slice(first, first + count);
  byId('trades').replaceChildren(byId('trades').tHead, ...shown.map(tradeRows));
  const filtered = view.rows.length < cases.length ? `, filtered from ${cases.length}` : '';
  byId('range').textContent = shown.length ? `Rows ${first + 1} to ${first + shown.length} of ${view.rows.length}${filtered}.` : 'No trade matches.';
  byId('previous').disabled = first === 0;
  byId('next').disabled = first + count >= view.rows.length;
}

const termsList = terms => element('dl', 'inputs', ...Object.entries(terms).flatMap(([key, value]) => [element('dt', '', key), element('dd', '', String(value))]));

function openCase(subject) {
  const dialog = byId('case');
  dialog.querySelector('h2').textContent = subject.id;
  dialog.querySelector('.source').textContent = subject.estimate === null ? `From ${subject.source}. There is no estimate.`
    : `From ${subject.source}. The estimate is ${amount(subject.estimate, subject)}`
    + ` ± ${bp(subject.halfWidthBp, subject, false)} bp after ${subject.paths.toLocaleString('en')} ${subject.sampler ?? ''} paths. The tolerance is ${subject.tolerance_bp} bp.`
    + (subject.adjustment_bp ? ` The convexity adjustment is ${bp(subject.adjustment_bp, null)} bp.` : '')
    + (subject.time_step_bias ? ` Of the interval, ${bp(subject.time_step_bias / subject.basis_point, subject, false)} bp is for the bias of time steps.` : '');
  dialog.querySelector('.formulas tbody').replaceChildren(...subject.checks.map(check => element('tr', '',
    element('td', '', check.formula), element('td', '', check.kind), element('td', 'number', amount(check.value, subject)),
    element('td', 'number', bp(check.difference_bp, check.subject)), element('td', '', verdict(check)), element('td', '', check.notes.join('; ')))));
  dialog.querySelector('.cause').replaceChildren(verdict(subject.check), subject.cause ? ` ${subject.cause}` : '');
  dialog.querySelector('.terms').replaceChildren(...[subject.inputs, ...subject.legs ?? [], subject.extra].filter(terms => Object.keys(terms).length).map(termsList));
  dialog.querySelector('.flows').replaceChildren(
    ...subject.flows?.pairs.length ? [element('h3', '', 'Their flows beside ours'), ...flowsView(subject)] : [],
    ...subject.cash_flows ? [element('h3', '', 'Cash flows'), periodsTable(subject)]
      : subject.inputs.maturity && subject.sampler ? [element('p', 'muted', 'Its cash flows are not kept in this report. "arrears cashflows --id" prints them.')] : []);
  dialog.showModal();
  byId('convergence').hidden = subject.estimate === null;
  if (subject.estimate !== null) drawConvergence(subject);
  showExercise(subject, dialog.querySelector('.right'));
}

for (const column of COLUMNS) {
  const header = element('th', column[1], element('button', '', column[0]));
  header.addEventListener('click', () => {
    view.direction = view.column === column ? -view.direction : 1;
    view.column = column;
    for (const other of header.parentNode.children) other.removeAttribute('aria-sort');
    header.setAttribute('aria-sort', view.direction > 0 ? 'ascending' : 'descending');
    select();
  });
  byId('trades').tHead.rows[0].append(header);
}
for (const [standing, own] of [...groupBy(cases, subject => subject.check.standing)].sort(([a], [b]) => a.rank - b.rank)) {
  byId('standing').append(new Option(`${standing.label} (${own.length})`, standing.name));
}
byId('search').addEventListener('input', select);
byId('standing').addEventListener('change', select);
byId('previous').addEventListener('click', () => showRows(Math.max(0, view.first - PAGE), PAGE));
byId('next').addEventListener('click', () => showRows(view.first + PAGE, PAGE));
addEventListener('beforeprint', () => showRows(0, PRINTED));
addEventListener('afterprint', () => showRows(0, PAGE));
select();
drawSweeps();
drawPeriods();
drawRights();
byId('legend').hidden = !ofFormulas;
byId('listed').hidden = byId('table').hidden = cases.length === 0;
