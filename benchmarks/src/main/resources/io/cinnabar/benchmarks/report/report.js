'use strict';

// Text from the results reaches the page as text nodes alone, and the charts draw their tooltips without HTML.
const COLOURS = ['#c0392b', '#0072b2', '#009e73', '#e69f00', '#8e44ad', '#555555', '#56b4e9', '#8c564b', '#e377c2',
  '#999900', '#003f5c', '#aaaaaa'];

function add(parent, tag, text, className) {
  const child = parent.appendChild(document.createElement(tag));
  if (text !== undefined) child.textContent = text;
  if (className) child.className = className;
  return child;
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

const number = value => Number(value.toPrecision(3)).toLocaleString('en');

function time(nanos) {
  const unit = Math.max(0, Math.min(3, Math.floor(Math.log10(nanos) / 3)));
  return `${number(nanos / 1000 ** unit)} ${['ns', 'µs', 'ms', 's'][unit]}`;
}

function errorBars(name, colour, points) {
  return {
    name, type: 'custom', data: points, encode: { x: 0, y: 1 }, silent: true, clip: true, itemStyle: { color: colour },
    renderItem(unused, api) {
      const [x, low] = api.coord([api.value(0), api.value(2)]);
      const high = api.coord([api.value(0), api.value(3)])[1];
      const points = [[x - 4, low], [x + 4, low], [x, low], [x, high], [x - 4, high], [x + 4, high]];
      return { type: 'polyline', shape: { points }, style: { stroke: colour, fill: null } };
    },
  };
}

function drawChart(element, operation, cells, subjects) {
  const series = [...groupBy(cells, cell => cell.subject)].flatMap(([name, own]) => {
    const colour = COLOURS[subjects.indexOf(name) % COLOURS.length];
    // A logarithmic axis has no 0, so a margin as large as its mean is cut short.
    const points = own.sort((a, b) => a.size - b.size).map(({ size, time: { nanos, margin } }) =>
      [size, nanos, Math.max(nanos - margin, nanos / 100), nanos + margin]);
    return [{ name, type: 'line', data: points, symbolSize: 7, color: colour }, errorBars(name, colour, points)];
  });
  const sizes = cells.map(cell => cell.size);
  const chart = echarts.init(element, null, { renderer: 'svg' });
  chart.setOption({
    animation: false,
    title: { text: operation, textStyle: { fontSize: 14 } },
    legend: { bottom: 0, itemGap: 6, itemWidth: 14, textStyle: { fontSize: 11 } },
    grid: { left: 58, right: 32, top: 36, bottom: 62 + 9 * subjects.length / 2 },
    tooltip: {
      renderMode: 'richText', confine: true,
      formatter: ({ seriesName, value }) => `${seriesName}\n${time(value[1])} at ${value[0].toLocaleString('en')}`,
    },
    xAxis: {
      type: 'log', name: 'elements', nameLocation: 'middle', nameGap: 24, axisLabel: { hideOverlap: true },
      min: 10 ** Math.ceil(Math.log10(Math.min(...sizes)) - 1), max: 10 ** Math.floor(Math.log10(Math.max(...sizes)) + 1),
    },
    yAxis: { type: 'log', axisLabel: { formatter: time } },
    series,
  });
  new ResizeObserver(() => chart.resize()).observe(element);
}

function makeSortable(table, heading, column) {
  heading.firstChild.addEventListener('click', () => {
    const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
    table.querySelectorAll('th').forEach(other => other.removeAttribute('aria-sort'));
    heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
    const body = table.tBodies[0];
    body.append(...[...body.rows].sort((a, b) => {
      const [left, right] = [a.cells[column].sortKey, b.cells[column].sortKey];
      if (left === undefined || right === undefined) return (left === undefined) - (right === undefined);
      return sign * (column === 0 ? left.localeCompare(right) : left - right);
    }));
  });
}

function addTable(parent, size, cells, memory) {
  const table = add(add(parent, 'div', undefined, 'scroll'), 'table');
  add(table, 'caption', `${size.toLocaleString('en')} elements`);
  const operations = [...groupBy(cells, cell => cell.operation).keys()];
  const head = add(add(table, 'thead'), 'tr');
  ['Type', ...operations, 'bytes an element'].forEach((name, column) => {
    const heading = add(head, 'th');
    add(heading, 'button', name);
    makeSortable(table, heading, column);
  });
  const body = add(table, 'tbody');
  const ranked = [];
  for (const [subject, own] of groupBy(cells, cell => cell.subject)) {
    const row = add(body, 'tr');
    const isReference = own[0].role === 'REFERENCE';
    if (!isReference) ranked.push(row);
    add(row, 'td', isReference ? `(${subject})` : subject).sortKey = subject;
    for (const operation of operations) {
      const cell = own.find(each => each.operation === operation);
      const field = add(row, 'td', !cell ? '–' : cell.time ? time(cell.time.nanos) : cell.failure ? 'failed' : 'skipped');
      if (cell?.failure) field.title = cell.failure;
      if (cell?.time) add(field, 'small', ` ±${Math.ceil(100 * cell.time.margin / cell.time.nanos)}%`);
      field.sortKey = cell?.time?.nanos;
    }
    const bytes = memory.find(each => each.subject === subject && each.size === size)?.bytesPerElement;
    add(row, 'td', bytes === undefined ? '–' : number(bytes)).sortKey = bytes;
  }
  for (let column = 1; column < head.cells.length; column++) {
    const fields = ranked.map(row => row.cells[column]).filter(field => field.sortKey !== undefined);
    const least = Math.min(...fields.map(field => field.sortKey));
    fields.filter(field => fields.length > 1 && field.sortKey === least).forEach(field => field.className = 'best');
  }
}

// Runs of one cluster, with the same keys on the same machine, share their charts. Of two equal cells the later counts.
function addSection(parent, runs) {
  const { cluster, keys, machine } = runs[0];
  add(parent, 'h2', `${cluster}: ${keys}`);
  const when = [...new Set(runs.map(run => `${run.effort} run of ${run.started.slice(0, 10)}`
    + (run.complete ? '' : ', which ended early')))].join('; ');
  add(parent, 'p', `${machine.processor}, ${machine.cores} cores, ${machine.system}, ${machine.jvm}; ${when}`, 'note');
  const cells = [...groupBy(runs.flatMap(run => run.cells), cell => JSON.stringify([cell.subject, cell.operation, cell.size]))
    .values()].map(same => same.at(-1));
  for (const [title, own] of groupBy(cells, cell => cell.group)) {
    add(parent, 'h3', title);
    const subjects = [...new Set(own.map(cell => cell.subject))];
    const charts = add(parent, 'div', undefined, 'charts');
    for (const [operation, timed] of groupBy(own.filter(cell => cell.time), cell => cell.operation)) {
      drawChart(add(charts, 'div', undefined, 'chart'), operation, timed, subjects);
    }
    for (const [size, same] of [...groupBy(own, cell => cell.size)].sort((a, b) => a[0] - b[0])) {
      addTable(parent, size, same, runs.flatMap(run => run.memory).reverse());
    }
  }
}

const { runs } = JSON.parse(document.getElementById('results').textContent);
for (const same of groupBy(runs, run => JSON.stringify([run.cluster, run.keys, run.machine])).values()) {
  addSection(document.querySelector('main'), same);
}
