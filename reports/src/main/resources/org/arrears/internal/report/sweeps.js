'use strict';
// A grid as lines over its longest numeric key, or as a heat map of each approximation's error.
const MOST_SWEEPS = 60;
const MOST_LINES = 12;
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect'];

const valuesOf = (members, key) => [...new Set(members.map(subject => subject.inputs[key]))];

function figure(title, note) {
  const chart = element('div', 'chart');
  const section = document.getElementById('sweeps');
  section.hidden = false;
  section.querySelector('.charts').append(element('figure', '', element('figcaption', '', title, element('span', 'muted', note)), chart));
  return chart;
}

// A rate is shown as its adjustment, which is too small to see beside the forward itself.
function scaleOf(members) {
  const exact = subject => subject.checks.find(check => check.formula === 'exact');
  if (members.every(subject => subject.inputs.product === 'rate' && subject.adjustment_bp !== null && exact(subject))) {
    return ['adjustment, bp', (subject, value) => (value - exact(subject).value) / subject.basis_point + subject.adjustment_bp];
  }
  return ['value, bp', (subject, value) => value / subject.basis_point];
}

function drawLines(name, members, xKey, otherKeys) {
  const [yName, y] = scaleOf(members);
  const x = subject => subject.inputs[xKey];
  const sorted = [...members].sort((a, b) => x(a) - x(b));
  const groups = [...groupBy(sorted, subject => otherKeys.map(key => `${key} ${subject.inputs[key]}`).join(', '))];
  const lines = [];
  const series = groups.slice(0, MOST_LINES).flatMap(([label, group], g) => {
    const formulas = [...groupBy(group.flatMap(subject => subject.checks), check => check.formula)];
    const color = groups.length > 1 ? PALETTE[g % PALETTE.length] : '#1b2430';
    const pointsName = label || 'simulation';
    lines.push(pointsName);
    return [
      {type: 'scatter', name: pointsName, color, symbol: SYMBOLS[g % SYMBOLS.length], symbolSize: 7, z: 5,
        data: group.map(subject => ({value: [x(subject), y(subject, subject.estimate)], name: `${subject.id}: ${short(y(subject, subject.estimate))}`}))},
      intervals(group.map(subject => [x(subject), y(subject, subject.ci_low), y(subject, subject.ci_high)]), color, pointsName),
      ...formulas.map(([formula, checks], f) => {
        const lineName = label && f === 0 ? label : [formula, label].filter(Boolean).join(', ');
        lines.push(lineName);
        return {
          type: 'line', name: lineName, symbol: 'none', color: groups.length > 1 ? color : PALETTE[f % PALETTE.length],
          lineStyle: {width: 1.5, type: ['solid', 'dashed', 'dotted'][f % 3]},
          data: checks.map(check => [x(check.subject), check.value === null ? null : y(check.subject, check.value)]),
        };
      }),
    ];
  });
  const cut = groups.length > MOST_LINES ? `The first ${MOST_LINES} of ${groups.length} series are shown.` : '';
  draw(figure(name, cut), {
    legend: {top: 4, itemWidth: 18, textStyle: {fontSize: 11}, data: [...new Set(lines)]},
    xAxis: axis(xKey, 28, {scale: true}), yAxis: axis(yName, 52, {scale: true}), series,
  });
}

function drawHeatMap(name, members, [xKey, yKey], formula, checks) {
  const [xs, ys] = [xKey, yKey].map(key => valuesOf(members, key).sort((a, b) => a - b));
  const reach = checks.reduce((most, check) => Math.max(most, Math.abs(check.difference_bp)), members[0].tolerance_bp);
  const category = (key, values, gap) => axis(key, gap, {type: 'category', data: values.map(short)});
  draw(figure(name, `The error of ${formula}, in bp.`), {
    grid: {left: 72, right: 24, top: 12, bottom: 44},
    xAxis: category(xKey, xs, 28), yAxis: category(yKey, ys, 52),
    visualMap: {show: false, min: -reach, max: reach, inRange: {color: ['#6aa5dc', '#f7f7f7', '#eb8f6b']}},
    series: [{
      type: 'heatmap', progressive: 0, itemStyle: {borderColor: '#fff'},
      label: {show: xs.length <= 10 && ys.length <= 14, color: '#1b2430', formatter: p => p.value[2].toFixed(reach < 10 ? 2 : 1).replace(/^-(?=[0.]*$)/, '')},
      data: checks.map(check => ({
        value: [xs.indexOf(check.subject.inputs[xKey]), ys.indexOf(check.subject.inputs[yKey]), check.difference_bp],
        name: `${check.subject.id}: ${bp(check.difference_bp, check.subject)} bp`,
      })),
    }],
  });
}

function drawSweeps() {
  const sweeps = [...groupBy(cases.filter(subject => subject.sweep), subject => subject.sweep.name)];
  if (sweeps.length > MOST_SWEEPS) {
    document.querySelector('#sweeps p').append(` Only the first ${MOST_SWEEPS} of ${sweeps.length} grids are drawn.`);
  }
  for (const [name, members] of sweeps.slice(0, MOST_SWEEPS)) {
    const keys = members[0].sweep.keys;
    const numeric = keys.filter(key => members.every(subject => typeof subject.inputs[key] === 'number'))
      .sort((a, b) => valuesOf(members, b).length - valuesOf(members, a).length);
    if (numeric.length === 0 || (valuesOf(members, numeric[0]).length < 3 && numeric.length < keys.length)) continue;
    const approximations = members.flatMap(subject => subject.checks).filter(check => check.kind === 'approximation' && check.value !== null);
    if (keys.length === 2 && numeric.length === 2 && approximations.length > 0) {
      groupBy(approximations, check => check.formula).forEach((checks, formula) => drawHeatMap(name, members, numeric, formula, checks));
    } else {
      drawLines(name, members, numeric[0], keys.filter(key => key !== numeric[0]));
    }
  }
}
