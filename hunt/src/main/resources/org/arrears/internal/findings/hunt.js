'use strict';
// The points that a hunt tried: the error against one key, and the faults over two.
const SMALLEST_ERROR = 1e-12;
const LARGEST_ERROR = 1e6;

function drawMap(node, {title, axes, points}) {
  // Zero has no place among powers of ten, so it is drawn one below the smallest value.
  const floors = axes.map((scale, i) => Math.floor(Math.log10(Math.min(...points.map(p => p[0][i]).filter(x => x > 0)))) - 1);
  const place = (x, i) => axes[i].log ? (x > 0 ? Math.log10(x) : floors[i]) : x;
  const power = (x, floor) => x === floor ? '0' : Math.abs(x) < 3 ? short(10 ** x) : `1e${x}`;
  const keyAxis = (scale, i, gap) => axis(scale.name, gap, scale.choices.length ? {type: 'category', data: scale.choices}
    : scale.log ? {minInterval: 1, min: range => Math.floor(range.min), max: range => Math.ceil(range.max), axisLabel: {formatter: x => power(x, floors[i])}} : {scale: true});
  const size = error => Math.log10(Math.min(LARGEST_ERROR, Math.max(SMALLEST_ERROR, Math.abs(error))));
  const top = Math.max(0, ...points.filter(p => p[1] !== null).map(p => Math.ceil(size(p[1]))));
  const series = [...groupBy(points, point => point[2] ?? 'within the tolerance')].map(([name, group], g) => ({
    type: 'scatter', name, progressive: 0, symbolSize: group[0][2] ? 6 : 3, symbol: group[0][2] ? 'triangle' : 'circle',
    color: !group[0][2] ? '#8fa9c4' : name === 'wrong' ? '#b42318' : PALETTE[(2 + g) % PALETTE.length],
    data: group.map(([values, error]) => ({
      value: [place(values[0], 0), axes.length > 1 ? place(values[1], 1) : error === null ? top + 1 : size(error)],
      name: axes.map((scale, i) => `${scale.name} ${scale.choices[values[i]] ?? short(values[i])}`).join(', ') + ': ' + (error === null ? name : `${short(error)} bp`),
    })),
  }));
  const chart = element('div', 'chart');
  node.append(element('figure', '', element('figcaption', '', `${title}: ${axes.length > 1 ? 'by' : 'the error against'} ${axes.map(scale => scale.name).join(' and ')}`), chart));
  return () => draw(chart, {
    legend: {top: 8}, series, xAxis: keyAxis(axes[0], 0, 28),
    yAxis: axes.length > 1 ? keyAxis(axes[1], 1, 52) : axis('size of the error, bp, up to 1e6', 52, {minInterval: 1, axisLabel: {formatter: y => power(y)}}),
  });
}

// Every figure takes its place before any is drawn, as each one changes the others' widths.
embedded('charts').map(chart => {
  const section = chart.finding < 0 ? document.getElementById('clean') : document.querySelectorAll('.finding')[chart.finding];
  section.hidden = false;
  return drawMap(section.querySelector('.charts'), chart);
}).forEach(paint => paint());
