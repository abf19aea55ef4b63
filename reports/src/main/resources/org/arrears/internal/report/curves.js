'use strict';
// Each curve as it was read. A misread unit or date shows as a level or a spike in the forwards.
const quotedCurves = new Map(embedded('quote-data').map(curve => [curve.name, curve]));
for (const {name, pillars, reading} of embedded('curve-data')) {
  const quoted = quotedCurves.get(name);
  const section = document.getElementById('curves');
  const node = element('div', 'chart');
  section.hidden = false;
  section.querySelector('.charts').append(element('figure', '', element('figcaption', '', name, element('span', 'muted', quoted?.text ?? reading)), node));
  const percent = (from, to) => 100 * Math.log(from.discount_factor / to.discount_factor) / (to.time - from.time);
  const today = {time: 0, discount_factor: 1};
  const point = (what, time, rate) => ({value: [time, rate], name: `${what} at ${short(time)} years: ${short(rate)}%`});
  const forwards = pillars.flatMap((pillar, i) => {
    const before = pillars[i - 1] ?? today;
    return [before, pillar].map(end => point('forward', end.time, percent(before, pillar)));
  });
  // Each quote stands at its pillar. Spreads and FX points are no rates, and have an axis of their own.
  const marks = (quoted?.rows ?? []).map((row, i) => {
    const kind = row.instrument === 'fx_swap' ? 'FX points' : row.instrument.endsWith('_swap') ? 'spread, bp' : 'quote';
    const level = row.instrument === 'future' ? 100 - row.quote : row.quote * (kind === 'quote' ? 100 : 1e4);
    return {kind, value: [pillars[i].time, level], name: [row.instrument, row.start, row.tenor].filter(Boolean).join(' ') + `: ${short(level)}`};
  });
  const aside = marks.some(mark => mark.kind !== 'quote');
  draw(node, {
    legend: {top: 8},
    grid: {left: 72, right: aside ? 48 : 24, top: 52, bottom: 44},
    xAxis: axis('years', 28),
    yAxis: [axis(quoted ? '%' : '%, continuous', 50, {scale: true}), axis('', 0, {scale: true, show: aside, splitLine: {show: false}})],
    series: [
      {name: 'zero rate', type: 'line', symbolSize: 5, data: pillars.map(pillar => point('zero rate', pillar.time, percent(today, pillar)))},
      {name: 'forward between pillars', type: 'line', symbol: 'none', lineStyle: {width: 1}, data: forwards},
      ...[...groupBy(marks, mark => mark.kind)].map(([kind, data]) => (
        {name: kind, type: 'scatter', symbol: 'diamond', symbolSize: 8, yAxisIndex: kind === 'quote' ? 0 : 1, data})),
    ],
  });
}
