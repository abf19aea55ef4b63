'use strict';
// The error plot and the convergence plot.
const MOST_INTERVALS = 1500;

// Vertical bars, each given as [x, low, high].
function intervals(bars, color, name) {
  return {
    type: 'custom', name, data: bars, silent: true, clip: true, progressive: 0, encode: {x: 0, y: [1, 2]},
    renderItem: (params, api) => {
      const [x1, y1] = api.coord([api.value(0), api.value(1)]);
      const [x2, y2] = api.coord([api.value(0), api.value(2)]);
      return {type: 'line', shape: {x1, y1, x2, y2}, style: {stroke: color, lineWidth: 1}};
    },
  };
}

const MARKS = {
  FAILED: ['#b42318', 'triangle'], NOT_REFUTED: ['#b42318', 'arrow'], OPEN: ['#9a6700', 'rect'],
  PASSED: ['#17693a', 'circle'], REFUTED: ['#7a3db8', 'emptyTriangle'], OUTSIDE: ['#56616f', 'emptyDiamond'],
  BORDERLINE: ['#56616f', 'emptyRect'], WITHIN: ['#56616f', 'emptyCircle'],
};

// Linear inside the band, and one unit for each power of ten outside it.
const squash = x => Math.abs(x) <= 1 ? x : Math.sign(x) * (1 + Math.log10(Math.abs(x)));
const unsquash = y => Math.abs(y) <= 1 ? y : Math.sign(y) * 10 ** (Math.abs(y) - 1);

// Of very many checks, each run of neighbours is shown by its worst.
function worstOfEachRun(points) {
  const run = Math.ceil(points.length / MOST_INTERVALS);
  return [...groupBy(points.map((point, i) => ({point, i})), ({i}) => Math.floor(i / run)).values()]
    .map(group => group.map(({point}) => point).reduce((a, b) => Math.abs(b.y) > Math.abs(a.y) ? b : a));
}

function drawErrors(checks, open) {
  const tolerances = new Set(checks.map(check => check.subject.tolerance_bp));
  const unit = tolerances.size === 1 ? [...tolerances][0] : 1;
  const points = checks.map((check, i) => {
    const at = side => squash((check.difference_bp + side * check.subject.halfWidthBp) / check.subject.tolerance_bp);
    return {check, x: i + 1, y: at(0), low: at(-1), high: at(1)};
  }).filter(point => point.check.difference_bp !== null);
  const groups = [...groupBy(points, point => point.check.standing)].map(([standing, all]) => [standing, worstOfEachRun(all)]);
  const thinned = groups.reduce((count, [, shown]) => count + shown.length, 0) < points.length;
  const chart = draw(document.getElementById('errors'), {
    legend: {top: 8, data: groups.map(([standing]) => standing.label)},
    xAxis: axis('row of the table' + (thinned ? ' (the worst of each run of rows)' : ''), 28, {min: 0, max: checks.length + 1, minInterval: 1, axisLabel: {showMaxLabel: false}}),
    yAxis: axis(tolerances.size === 1 ? 'error, bp' : 'error, in tolerances', 56, {
      min: range => Math.floor(Math.min(range.min, -2)), max: range => Math.ceil(Math.max(range.max, 2)),
      interval: 1, axisLabel: {formatter: y => short(unsquash(y) * unit), hideOverlap: true},
    }),
    series: [
      {type: 'line', data: [], silent: true, markArea: {itemStyle: {color: '#17693a22'}, data: [[{yAxis: -1}, {yAxis: 1}]]}},
      ...groups.flatMap(([standing, shown]) => {
        const [color, symbol] = MARKS[standing.name];
        return [{
          type: 'scatter', name: standing.label, color, symbol, progressive: 0,
          symbolSize: standing.name === 'PASSED' ? (shown.length > 100 ? 3 : 6) : 8,
          data: shown.map(p => ({value: [p.x, p.y], name: `${p.check.subject.id}, ${p.check.formula}: ${bp(p.check.difference_bp, p.check.subject)} bp`})),
        }, intervals(shown.map(p => [p.x, p.low, p.high]), color + '99', standing.label)];
      }),
    ],
  });
  chart.off('click');
  chart.on('click', event => open(checks[event.value[0] - 1].subject));
}

function drawConvergence(subject) {
  const away = value => (value - subject.estimate) / subject.basis_point;
  const looks = subject.convergence.map(look => [Math.log2(look.paths), away(look.value), look.half_width / subject.basis_point]);
  const at = value => squash(value / subject.tolerance_bp);
  const first = Math.floor(looks[0][0]) - 1;
  const last = Math.ceil(looks.at(-1)[0]) + 1;
  draw(document.getElementById('convergence'), {
    legend: {top: 8, type: 'scroll'},
    xAxis: axis('paths', 28, {min: first, max: last, interval: 1, axisLabel: {formatter: x => '2^' + x}}),
    yAxis: axis('less the final estimate, bp', 56, {minInterval: 0.5, axisLabel: {formatter: y => short(unsquash(y) * subject.tolerance_bp)}}),
    series: [
      {type: 'scatter', name: 'simulation', color: '#1b2430', data: looks.map(([x, y]) => [x, at(y)]),
        markArea: {silent: true, itemStyle: {color: '#17693a22'}, data: [[{yAxis: -1}, {yAxis: 1}]]}},
      intervals(looks.map(([x, y, h]) => [x, at(y - h), at(y + h)]), '#1b2430', 'simulation'),
      ...subject.checks.filter(check => check.value !== null).map(check => ({
        type: 'line', name: check.formula, symbol: 'none', lineStyle: {type: 'dashed', width: 1.5},
        data: [first, last].map(x => [x, at(check.difference_bp)]),
      })),
    ],
  });
}
