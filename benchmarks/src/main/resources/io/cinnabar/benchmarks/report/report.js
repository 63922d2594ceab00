'use strict';
// Draws what Page.java decided. Its text reaches the page as text nodes alone, and tooltips are drawn without HTML.
const COLOURS = ['#c0392b', '#0072b2', '#009e73', '#e69f00', '#8e44ad', '#555555', '#56b4e9', '#8c564b', '#e377c2',
  '#999900', '#003f5c', '#aaaaaa'];
const MOST_COLUMNS = 9;
const ROLE_COLOURS = {
  DEFAULT: '#c0392b', ALTERNATIVE: '#e59a90', EARLIER: '#e69f00', PEER: '#0072b2', REFERENCE: '#aaaaaa',
};

// Five markers and four dashes make twenty kinds of line, without the help of colour.
const MARKERS = ['M0 5A5 5 0 1 0 10 5A5 5 0 1 0 0 5Z', 'M0 0H10V10H0Z', 'M5 0L10 10H0Z', 'M5 0L10 5L5 10L0 5Z',
  'M0 0H10L5 10Z'];
const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3]];
const styleOf = index => ({
  colour: COLOURS[index % COLOURS.length], marker: MARKERS[index % MARKERS.length], dash: DASHES[index % DASHES.length],
});

function add(parent, tag, text, className) {
  const child = parent.appendChild(document.createElement(tag));
  if (text !== undefined) child.textContent = text;
  if (className) child.className = className;
  return child;
}

function addSvg(parent, tag, attributes) {
  const child = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  Object.entries(attributes).forEach(([name, value]) => child.setAttribute(name, value));
  return child;
}

const whole = value => value.toLocaleString('en');

function time(nanos) {
  const unit = Math.max(0, Math.min(3, Math.floor(Math.log10(nanos) / 3)));
  return `${whole(Number((nanos / 1000 ** unit).toPrecision(3)))} ${['ns', 'us', 'ms', 's'][unit]}`;
}

function draw(figure, height, option) {
  const element = add(figure, 'div', undefined, 'chart');
  element.style.height = `${height}px`;
  const chart = echarts.init(element, null, { renderer: 'svg' });
  chart.setOption({ animation: false, ...option });
  new ResizeObserver(() => chart.resize()).observe(element);
}

// A bar's length is in proportion to its time. One that would flatten the rest ends in an arrow at the edge.
function drawBars(figure, points) {
  const times = points.map(point => point.field.value).sort((a, b) => a - b);
  const edge = times.findLast(value => value <= 12 * times[Math.floor((times.length - 1) / 3)]);
  const label = ({ value, text, detail, mark }) =>
    `${value > edge ? '▶ ' : ''}${text} ${mark === '?' ? 'inconclusive' : `${detail} ${mark}`}`;
  draw(figure, 22 * points.length + 8, {
    grid: { left: 200, right: 140, top: 4, bottom: 4 },
    xAxis: { type: 'value', show: false, max: edge },
    yAxis: {
      type: 'category', inverse: true, data: points.map(point => point.row.label), axisTick: { show: false },
      axisLabel: { interval: 0, fontSize: 11, color: '#222' },
    },
    series: [{
      type: 'bar', silent: true, clip: false, barWidth: 14,
      label: { show: true, position: 'right', fontSize: 11, formatter: item => label(points[item.dataIndex].field) },
      data: points.map(({ row, field }) =>
        ({ value: Math.min(field.value, edge), itemStyle: { color: ROLE_COLOURS[row.role] } })),
    }],
  });
}

function errorBars(colour, data) {
  return {
    type: 'custom', data, encode: { x: 0, y: 1 }, silent: true, clip: true,
    renderItem(unused, api) {
      const [x, low] = api.coord([api.value(0), api.value(2)]);
      const high = api.coord([api.value(0), api.value(3)])[1];
      const points = [[x - 4, low], [x + 4, low], [x, low], [x, high], [x - 4, high], [x + 4, high]];
      return { type: 'polyline', shape: { points }, style: { stroke: colour, fill: null } };
    },
  };
}

function drawLines(figure, points, labels) {
  const shown = labels.filter(label => points.some(point => point.row.label === label));
  const series = shown.flatMap(name => {
    const { colour, marker, dash } = styleOf(labels.indexOf(name));
    // A logarithmic axis has no 0, so a margin as large as its mean is cut short.
    const data = points.filter(point => point.row.label === name).map(({ size, field: { value, margin } }) =>
      [size, value, Math.max(value - margin, value / 100), value + margin]);
    return [{
      name, type: 'line', data, color: colour, symbol: `path://${marker}`, symbolSize: 9,
      lineStyle: { type: dash.length ? dash : 'solid' },
    }, errorBars(colour, data)];
  });
  const sizes = points.map(point => point.size);
  draw(figure, 300, {
    grid: { left: 58, right: 40, top: 12, bottom: 44 },
    tooltip: {
      renderMode: 'richText', confine: true,
      formatter: ({ seriesName, value }) => `${seriesName}\n${time(value[1])} at ${whole(value[0])}`,
    },
    xAxis: {
      type: 'log', name: 'elements', nameLocation: 'middle', nameGap: 24, axisLabel: { hideOverlap: true },
      min: 10 ** Math.floor(Math.log10(Math.min(...sizes))), max: 10 ** Math.ceil(Math.log10(Math.max(...sizes))),
    },
    yAxis: { type: 'log', axisLabel: { formatter: time } },
    series,
  });
  const legend = add(figure, 'div', undefined, 'legend');
  for (const name of shown) {
    const { colour, marker, dash } = styleOf(labels.indexOf(name));
    const entry = add(legend, 'span');
    const sample = addSvg(entry, 'svg', { width: 46, height: 10 });
    addSvg(sample, 'path', { d: 'M0 5H46', stroke: colour, 'stroke-width': 2, 'stroke-dasharray': dash.join(' ') });
    addSvg(sample, 'path', { d: marker, fill: colour, transform: 'translate(18)' });
    entry.append(name);
  }
}

function addCharts(parent, sheets) {
  const points = sheets.flatMap(({ size, headings, rows }) => headings.flatMap((heading, column) =>
    rows.map(row => ({ size, heading, row, field: row.fields[column] })))).filter(point => point.field.value !== null);
  const defaultFirst = [...points].sort((a, b) => (b.row.role === 'DEFAULT') - (a.row.role === 'DEFAULT'));
  const labels = [...new Set(defaultFirst.map(point => point.row.label))];
  const charts = add(parent, 'div', undefined, 'charts');
  const operations = [...new Set(points.map(point => point.heading.operation))];
  // All the figures come first, so that each has its final width when it is drawn.
  operations.map(() => add(charts, 'figure')).forEach((figure, index) => {
    const own = points.filter(point => point.heading.operation === operations[index]);
    const hasOneSize = own.every(point => point.size === own[0].size);
    add(add(figure, 'figcaption', `${operations[index]} `), 'small',
      `time of ${own[0].heading.per}${hasOneSize ? `, at size ${whole(own[0].size)}` : ''}`);
    if (hasOneSize) drawBars(figure, own);
    else drawLines(figure, own, labels);
  });
}

function makeSortable(table, heading, column) {
  heading.firstChild.addEventListener('click', () => {
    const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
    table.querySelectorAll('th').forEach(other => other.removeAttribute('aria-sort'));
    heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
    const body = table.tBodies[0];
    body.append(...[...body.rows].sort((a, b) => {
      const [left, right] = [a.cells[column].sortKey, b.cells[column].sortKey];
      if (left === null || right === null) return (left === null) - (right === null);
      return sign * (column === 0 ? left.localeCompare(right) : left - right);
    }));
  });
}

// Shows the columns from one index up to another. The last is that of the bytes.
function addTable(parent, { size, headings, rows, ratios }, from, to) {
  const table = add(add(parent, 'div', undefined, 'scroll'), 'table');
  add(table, 'caption', `Size ${whole(size)}${from > 0 ? ', continued' : ''}`);
  const head = add(add(table, 'thead'), 'tr');
  const shown = [...headings, { operation: 'bytes', per: 'an element' }].slice(from, to);
  [{ operation: 'Type' }, ...shown].forEach((heading, column) => {
    const cell = add(head, 'th');
    add(cell, 'button', heading.operation);
    add(cell, 'small', heading.per);
    makeSortable(table, cell, column);
  });
  const body = add(table, 'tbody');
  for (const { label, fields } of rows) {
    const row = add(body, 'tr');
    add(row, 'td', label).sortKey = label.replace('(', '');
    for (const { value, text, detail, mark } of fields.slice(from, to)) {
      const cell = add(row, 'td', `${text} ${mark}`.trim(), { '*': 'best', '=': 'tied' }[mark]);
      add(cell, 'small', mark === '?' ? `${detail} inconclusive` : detail);
      cell.sortKey = value;
    }
  }
  const foot = add(table, 'tfoot');
  for (const { label, figures } of ratios) {
    const row = add(foot, 'tr');
    add(row, 'td', label);
    for (const figure of figures.slice(from, to)) {
      if (figure === 'inconclusive') add(add(row, 'td'), 'small', figure);
      else add(row, 'td', figure);
    }
  }
}

// A sheet with more columns than the page has room for becomes several tables.
function addSheet(parent, sheet) {
  const columns = sheet.headings.length + 1;
  const each = Math.ceil(columns / Math.ceil(columns / MOST_COLUMNS));
  for (let from = 0; from < columns && sheet.rows.length > 0; from += each) addTable(parent, sheet, from, from + each);
  if (sheet.remark) add(parent, 'p', sheet.remark, 'note');
}

const page = JSON.parse(document.getElementById('results').textContent);
const main = document.querySelector('main');
if (page.conclusion) add(main, 'pre', page.conclusion);
for (const section of page.sections) {
  add(main, 'h2', section.title);
  add(main, 'p', section.note, 'note');
  for (const part of section.parts) {
    add(main, 'h3', part.title);
    addCharts(main, part.sheets);
    part.sheets.forEach(sheet => addSheet(main, sheet));
  }
}
