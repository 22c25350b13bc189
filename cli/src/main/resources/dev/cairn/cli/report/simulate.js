// Puts the report of a simulation together.

const ENDINGS = {maxSteps: 'the step limit', until: 'the time limit', deadlock: 'a deadlock'};

const table = (header, rows) => html('div', {class: 'runs'}, html('table', {},
  html('tr', {}, header.map(name => html('th', {}, name))),
  rows.map(row => html('tr', {}, row.map(cell => html('td', {}, cell))))));

function probeCards({name, mean, low, high, series, averages}) {
  const band = [low, high].filter(Number.isFinite);
  const format = value => formatNumber(value, [mean, ...band].filter(Number.isFinite));
  const interval = low === null ? 'one run gives no interval' : `95% interval ${format(low)} to ${format(high)}, shaded`;
  const heading = (title, note) => [`${title} `, html('small', {class: 'muted'}, note)];
  return html('div', {class: 'columns'},
    card(heading(`${name} over time`, 'mean of the runs that lasted so long'),
      plot(() => ({xLabel: 'simulated time', yLabel: name, lines: [series.map(([x, y]) => ({x, y}))]})).element),
    card(heading(`${name}: ${format(mean)}`, interval),
      plot(() => ({
        xLabel: averages.length < data.runs ? `the first ${formatNumber(averages.length)} runs` : 'run',
        yLabel: 'time-weighted average',
        lines: [[{x: 1, y: mean}, {x: averages.length, y: mean}]],
        band: band.length === 2 ? band : [],
        dots: averages.map((y, i) => ({x: i + 1, y, title: `Run ${i + 1}: ${format(y)}`})),
      })).element));
}

const endings = Object.entries(data.endings).filter(([, count]) => count > 0)
  .map(([ending, count]) => `${plural(count, 'run')} ended at ${ENDINGS[ending]}.`);

showPage({
    title: data.title,
    badge: data.stoppedBy ? `stopped: ${data.stoppedBy}` : 'complete',
    tone: data.stoppedBy ? 'warn' : 'good',
    headline: `A simulation of ${plural(data.runs, 'run')}`,
    note: endings.join(' '),
    figures: [['Steps', formatNumber(data.steps)], ['Time', formatTime(data.seconds)], ['Seed', data.seed]],
  },
  data.warnings.length > 0 && card('Warnings', data.warnings.map(warning => html('p', {}, warning))),
  data.probes.map(probeCards),
  data.firings.length > 0 && card('Firings', table(['Rule', 'In all', 'Per run'],
    data.firings.map(([rule, count]) => [rule, formatNumber(count), formatNumber(count / data.runs)]))));
