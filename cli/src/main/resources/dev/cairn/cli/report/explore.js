// Puts the report of an exploration together.

const STOP_REASONS = {
  timeout: 'The time ran out.',
  maxDepth: 'Paths were cut at the depth limit.',
  maxStates: 'The limit on states was reached.',
  interrupt: 'The search was interrupted.',
  memory: 'The memory was nearly full.',
};

function verdict() {
  const [best] = data.plans;
  const isFront = data.objectives.length > 1;
  const waves = best?.waves.length > 0 ? ` in ${plural(best.waves.length, 'wave')}` : '';
  const found = best && (isFront ? `A front of ${plural(data.plans.length, 'plan')}` : `A plan of ${plural(best.length, 'step')}${waves}`);
  const [tone, headline, claim] = {
    optimal: ['good', found, isFront ? 'No other plan beats these.' : waves ? 'No plan is better. Its waves are the fewest that were found.' : 'No plan is better.'],
    solved: ['good', found, 'A better plan may exist.'],
    infeasible: ['bad', 'There is no plan', 'No sequence of steps meets the goals and keeps the constraints.'],
    unknown: ['warn', 'No plan was found', 'One may still exist.'],
  }[data.status];
  return {badge: data.status, tone, headline, note: `${claim} ${STOP_REASONS[data.stoppedBy] ?? ''}`};
}

function figures() {
  const [best] = data.objectives.length > 1 ? [] : data.plans;
  return [
    ...best ? data.objectives.map(({name}, i) => [name, formatNumber(best.values[i])]) : [],
    ...best ? [['Cost', formatNumber(best.cost)]] : [],
    ...data.bound === null ? [] : [['Bound', formatNumber(data.bound)]],
    ...best?.durations.length > 0 ? [['Expected duration', formatNumber(best.durations.reduce((sum, each) => sum + Number(each), 0))]] : [],
    ['States', formatNumber(data.states)],
    ['Firings', formatNumber(data.firings)],
    ['Time', formatTime(data.seconds)],
    ['Strategy', data.strategy],
    ['Seed', data.seed],
  ];
}

function settings() {
  const listed = (title, texts) => html('span', {}, `${title}: `, texts.length === 0 ? 'none' : html('code', {}, texts.join(', ')));
  return html('p', {class: 'row muted settings'},
    listed('Parameters', Object.entries(data.params).map(([name, value]) => `${name} = ${value}`)), listed('Limits', data.limits));
}

const player = data.plans.length > 0 && new Player();
showPage({title: data.title, ...verdict(), figures: figures()},
  settings(),
  data.warnings.length > 0 && card('Warnings', codeList(data.warnings)),
  player && [objectivePlots(player), player.ending, player.element, player.plots],
  data.explanation && explanationSection(data.explanation));
if (player) player.restore();
