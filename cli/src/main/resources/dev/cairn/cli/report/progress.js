// The course of a plan: its waves on a timeline, and plots of its goals and probes.

const MOST_WAVES_LABELLED = 16;

function describeWave({number, size, first, last, duration}, frames) {
  const uses = new Map();
  frames.slice(first, last + 1).forEach(({rule}) => uses.set(rule, (uses.get(rule) ?? 0) + 1));
  return {
    title: `Wave ${number}${duration === undefined ? '' : ` · takes ${formatNumber(duration)}`}`,
    content: [...uses].sort(([, a], [, b]) => b - a).map(([rule, count]) => `${formatNumber(count)} ${rule}`).join(', ') || plural(size, 'step'),
  };
}

/** A wave is as wide as it is expected to take, or else all are alike. A click goes to its end. */
function timeline(plan, onPick) {
  const waves = wavesOf(plan);
  const total = plan.durations.reduce((sum, duration) => sum + Number(duration), 0);
  const isLabelled = waves.length <= MOST_WAVES_LABELLED;
  const parts = waves.map(wave => {
    const {title, content} = describeWave(wave, plan.frames);
    return html('button', {type: 'button', class: 'wave', title: `${title}: ${content}`, 'aria-label': `${title}: ${content}`,
      tabindex: isLabelled ? 0 : -1, style: `flex-grow: ${total > 0 && Number.isFinite(total) ? 100 * wave.duration / total : 1}`,
      onclick: () => onPick(wave.last)},
    isLabelled && [html('b', {}, title), html('span', {}, content)]);
  });
  return {
    element: waves.length > 0 && html('div', {class: `waves ${isLabelled ? 'labelled' : ''}`, role: 'group', 'aria-label': 'Waves'}, parts),
    show: position => waves.forEach(({first, last, size}, i) => {
      parts[i].style.setProperty('--done', `${100 * Math.max(0, Math.min(size, position + 1 - first)) / size}%`);
      parts[i].classList.toggle('current', first <= position && position <= last);
    }),
  };
}

function gaugeCard(title, gauges, plan, onPick) {
  const end = plan.frames.length - 1;
  const stairs = ({readings}) => readings.flatMap(([x, y], i) => [{x, y}, {x: readings[i + 1]?.[0] ?? end, y}]);
  const chart = plot(() => ({
    xLabel: 'step', yLabel: gauges.length > 1 ? 'matches left' : gauges[0].name, lines: gauges.map(stairs),
    dividers: wavesOf(plan).slice(0, MOST_WAVES_LABELLED).map(({last}) => last), onPickX: x => onPick(Math.round(x)),
  }));
  const values = html('p', {class: 'row readings'});
  return {
    element: card(title, values, chart.element),
    show(position) {
      chart.mark(position);
      setChildren(values, gauges.map(({name, readings}, i) => html('span', {class: 'reading', style: `--series: ${seriesColour(i)}`},
        `${name} `, html('b', {}, formatNumber(latestOf(readings, position)[1])))));
    },
  };
}

function gaugePlots(plan, onPick) {
  const {goals = [], probes = []} = plan.frames.length > 1 && plan.survey || {};
  const cards = [
    ...goals.length > 0 ? [gaugeCard('Unmet goals', goals, plan, onPick)] : [],
    ...probes.map(probe => gaugeCard(`${probe.name} along the plan`, [probe], plan, onPick)),
  ];
  return {elements: cards.map(each => each.element), show: position => cards.forEach(each => each.show(position))};
}
