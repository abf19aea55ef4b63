'use strict';
// The bounds of each case with early exercise, and what its rule does on each date.

const MOST_RIGHTS = 6;

function exerciseText(subject) {
  const {lower_bound: lower, upper_bound: upper, rule, dates, best_european: best} = subject.exercise;
  const ever = dates.reduce((sum, date) => sum + date.probability, 0);
  return `The bounds are ${amount(lower, subject)} and ${amount(upper, subject)}, ${bp((upper - lower) / subject.basis_point, subject, false)} bp apart,`
    + ` from a rule by ${rule}. With their sampling errors they are ${amount(subject.ci_low, subject)} and ${amount(subject.ci_high, subject)}.` + (dates.length ? ` The rule exercises on ${(100 * ever).toFixed(1)}% of the paths.` : '')
    + (best ? ` With the best single date, ${best.date}, the value would be ${amount(best.value, subject)}.` : '');
}

function drawBoundary(node, dates) {
  const sides = new Set(dates.filter(date => date.boundary !== null).map(date => date.above ? 'above' : 'below'));
  const boundary = sides.size === 1 ? `exercised ${[...sides][0]} this swap rate` : 'exercise boundary';
  draw(node, {
    legend: {top: 8},
    grid: {left: 72, right: 72, top: 52, bottom: 44},
    xAxis: {type: 'category', data: dates.map(date => date.date), axisLabel: {hideOverlap: true}},
    yAxis: [axis('swap rate, %', 48, {scale: true}), axis('probability, %', 44, {splitLine: {show: false}})],
    series: [
      {type: 'line', name: boundary, z: 3,
        data: dates.map(({date, boundary: rate}) => rate === null ? null : {value: 100 * rate, name: `${date}: ${(100 * rate).toFixed(3)}%`})},
      {type: 'bar', name: 'probability of exercise', yAxisIndex: 1, color: '#c9d3df', barMaxWidth: 36,
        data: dates.map(({date, probability}) => ({value: 100 * probability, name: `${date}: ${(100 * probability).toFixed(1)}%`}))},
    ],
  });
}

// The node must be on show, for the chart to know its width.
function showExercise(subject, node) {
  node.replaceChildren();
  if (!subject.exercise) return;
  node.append(element('p', '', exerciseText(subject)));
  if (subject.exercise.dates.length) drawBoundary(node.appendChild(element('div', 'chart')), subject.exercise.dates);
}

function drawRights() {
  const rights = cases.filter(subject => subject.exercise?.dates.length);
  const section = document.getElementById('rights');
  section.hidden = rights.length === 0;
  for (const subject of rights.slice(0, MOST_RIGHTS)) {
    const body = element('div', '');
    section.append(element('div', 'whole', element('h3', '', subject.id), body));
    showExercise(subject, body);
  }
  if (rights.length > MOST_RIGHTS) {
    section.append(element('p', 'muted', `For the other ${rights.length - MOST_RIGHTS}, choose the case in the table of all checks.`));
  }
}
