'use strict';
// What every page and every chart share.
const PALETTE = ['#0b5cad', '#c2570c', '#17693a', '#7a3db8', '#b42318', '#0e7c86', '#6b5b00', '#56616f'];
const embedded = id => JSON.parse(document.getElementById(id).textContent);
const short = x => String(Number(x.toPrecision(4)));

// Users' text only ever enters the page as text nodes.
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    const name = key(item);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name).push(item);
  }
  return groups;
}

function draw(node, option) {
  const chart = echarts.getInstanceByDom(node) || echarts.init(node, null, {renderer: 'svg'});
  chart.setOption({
    animation: false,
    color: PALETTE,
    textStyle: {fontFamily: 'system-ui, sans-serif'},
    grid: {left: 72, right: 24, top: 52, bottom: 44},
    // Rich text is drawn, not parsed as HTML.
    tooltip: {renderMode: 'richText', formatter: p => p.data?.name ?? p.seriesName},
    ...option,
  }, true);
  // A view box lets the drawing shrink to the printed page.
  node.querySelector('svg').setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
  return chart;
}

const axis = (name, gap, more) => ({
  type: 'value', name, nameLocation: 'middle', nameGap: gap, axisLine: {onZero: false},
  splitLine: {lineStyle: {color: '#edf0f3'}}, ...more,
});
