'use strict';
// Each fit: the quotes against the model. A matrix has a line for each tenor, and a trade's own options have one.
for (const {name, text, normal, rows} of embedded('fit-data')) {
  const section = document.getElementById('fits');
  const node = element('div', 'chart');
  section.hidden = false;
  section.querySelector('.charts').append(element('figure', '', element('figcaption', '', name, element('span', 'muted', text)), node));
  const [scale, unit] = normal ? [1e4, 'bp'] : [100, '%'];
  const ofTrade = 'volatility' in rows[0];
  const points = (options, key, size, own) => options.map(row => (
    {value: [row.expiry, size * row[key]], name: `${row.expiry} for ${short(row.tenor)} years: ${key} ${short(size * row[key])} ${own}`}));
  const series = [...groupBy(rows, row => ofTrade ? 'quoted' : short(row.tenor) + 'Y')].flatMap(([label, options], i) => {
    const color = PALETTE[i % PALETTE.length];
    return [
      {name: label, type: 'scatter', color, symbolSize: 7, data: points(options, 'quoted', scale, unit)},
      {name: ofTrade ? 'implied by the model' : label, type: 'line', color, symbol: 'none', lineStyle: {width: 1}, data: points(options, 'implied', scale, unit)},
    ];
  });
  if (ofTrade) {
    series.push({name: 'short rate, bp', type: 'line', step: 'start', color: PALETTE[1], symbolSize: 3, yAxisIndex: normal ? 0 : 1, data: points(rows, 'volatility', 1e4, 'bp')});
  }
  draw(node, {
    useUTC: true,
    legend: {top: 8, type: 'scroll'},
    grid: {left: 72, right: 48, top: 52, bottom: 44},
    xAxis: axis('expiry', 28, {type: 'time', splitNumber: 5, axisLabel: {hideOverlap: true}}),
    yAxis: [axis('volatility, ' + unit, 50, {scale: true}), axis('', 0, {scale: true, show: ofTrade && !normal, splitLine: {show: false}})],
    series,
  });
}
