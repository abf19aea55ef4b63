'use strict';
// Each curve as it was read. A misread unit or date shows as a level or a spike in the forwards.
for (const {name, pillars, reading} of embedded('curve-data')) {
  const section = document.getElementById('curves');
  const node = element('div', 'chart');
  section.hidden = false;
  section.querySelector('.charts').append(element('figure', '', element('figcaption', '', name, element('span', 'muted', reading)), node));
  const percent = (from, to) => 100 * Math.log(from.discount_factor / to.discount_factor) / (to.time - from.time);
  const today = {time: 0, discount_factor: 1};
  const point = (what, time, rate) => ({value: [time, rate], name: `${what} at ${short(time)} years: ${short(rate)}%`});
  const forwards = pillars.flatMap((pillar, i) => {
    const before = pillars[i - 1] ?? today;
    return [before, pillar].map(end => point('forward', end.time, percent(before, pillar)));
  });
  draw(node, {
    legend: {top: 8},
    xAxis: axis('years', 28),
    yAxis: axis('%, continuous', 50, {scale: true}),
    series: [
      {name: 'zero rate', type: 'line', symbolSize: 5, data: pillars.map(pillar => point('zero rate', pillar.time, percent(today, pillar)))},
      {name: 'forward between pillars', type: 'line', symbol: 'none', lineStyle: {width: 1}, data: forwards},
    ],
  });
}
