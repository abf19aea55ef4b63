'use strict';
// The table of checks, and the view of one case.
const PAGE = 100;
const PRINTED = 2000;
const byId = id => document.getElementById(id);
const verdict = check => element('span', 'verdict ' + check.standing.name, check.standing.label);

function link(subject) {
  const button = element('button', '', subject.id);
  button.addEventListener('click', () => openCase(subject));
  return button;
}

// Each column is its title, its class, what it sorts by, and what it shows.
const COLUMNS = [
  ['Case', 'id', c => c.subject.id, c => link(c.subject)],
  ['Formula', '', c => c.formula, c => c.formula],
  ['Value', 'number', c => c.value ?? -Infinity, c => amount(c.value, c.subject)],
  ['Estimate', 'number', c => c.subject.estimate, c => amount(c.subject.estimate, c.subject)],
  ['± bp', 'number', c => c.subject.halfWidthBp, c => bp(c.subject.halfWidthBp, c.subject, false)],
  ['Error, bp', 'number', c => Math.abs(c.difference_bp), c => bp(c.difference_bp, c.subject)],
  ['Adjustment, bp', 'number', c => c.subject.adjustment_bp ?? 0, c => bp(c.subject.adjustment_bp, null)],
  ['Verdict', '', c => c.standing.rank, verdict],
];

const allChecks = cases.flatMap(subject => subject.checks);
const collator = new Intl.Collator('en', {numeric: true});
const view = {checks: [], first: 0, column: null, direction: 1};

function select() {
  const words = byId('search').value.toLowerCase().split(/\s+/).filter(Boolean);
  const wanted = byId('standing').value;
  const text = check => check.text ??= [check.subject.id, check.formula, check.kind,
    ...Object.values(check.subject.inputs), ...Object.values(check.subject.extra)].join(' ').toLowerCase();
  const key = view.column ? view.column[2] : check => Number(!check.standing.attention);
  const compare = (a, b) => typeof a === 'string' ? collator.compare(a, b) : (a > b) - (a < b);
  view.checks = allChecks
    .filter(check => (!wanted || check.standing.name === wanted) && words.every(word => text(check).includes(word)))
    .sort((a, b) => view.direction * compare(key(a), key(b)));
  showRows(0, PAGE);
  drawErrors(view.checks, openCase);
}

function showRows(first, count) {
  view.first = first;
  const shown = view.checks.slice(first, first + count);
  byId('checks').tBodies[0].replaceChildren(
    ...shown.map(check => element('tr', '', ...COLUMNS.map(([, style, , show]) => element('td', style, show(check))))));
  const filtered = view.checks.length < allChecks.length ? `, filtered from ${allChecks.length}` : '';
  byId('range').textContent = shown.length ? `Rows ${first + 1} to ${first + shown.length} of ${view.checks.length}${filtered}.` : 'No check matches.';
  byId('previous').disabled = first === 0;
  byId('next').disabled = first + count >= view.checks.length;
}

function openCase(subject) {
  const dialog = byId('case');
  dialog.querySelector('h2').textContent = subject.id;
  dialog.querySelector('.source').textContent = subject.estimate === null ? `From ${subject.source}. There is no estimate.`
    : `From ${subject.source}. The estimate is ${amount(subject.estimate, subject)}`
    + ` ± ${bp(subject.halfWidthBp, subject, false)} bp after ${subject.paths.toLocaleString('en')} ${subject.sampler ?? ''} paths. The tolerance is ${subject.tolerance_bp} bp.`
    + (subject.time_step_bias ? ` Of the interval, ${bp(subject.time_step_bias / subject.basis_point, subject, false)} bp is for the bias of time steps.` : '');
  dialog.querySelector('.formulas tbody').replaceChildren(...subject.checks.map(check => element('tr', '',
    element('td', '', check.formula), element('td', '', check.kind), element('td', 'number', amount(check.value, subject)),
    element('td', 'number', bp(check.difference_bp, check.subject)), element('td', '', verdict(check)), element('td', '', check.notes.join('; ')))));
  dialog.querySelector('.inputs').replaceChildren(...[subject.inputs, ...subject.legs ?? [], subject.extra].flatMap(Object.entries)
    .flatMap(([key, value]) => [element('dt', '', key), element('dd', '', String(value))]));
  dialog.querySelector('.flows').replaceChildren(...subject.cash_flows ? [element('h3', '', 'Cash flows'), periodsTable(subject)] : [],
    ...subject.flows?.pairs.length ? [element('h3', '', 'Their flows beside ours'), ...flowsView(subject)] : []);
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
  byId('checks').tHead.rows[0].append(header);
}
for (const [standing, checks] of [...groupBy(allChecks, check => check.standing)].sort(([a], [b]) => a.rank - b.rank)) {
  byId('standing').append(new Option(`${standing.label} (${checks.length})`, standing.name));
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
drawFlows();
drawRights();
byId('listed').hidden = cases.length === 0;
