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
  const found = best && (isFront ? `A front of ${plural(data.plans.length, 'plan')}` : `A plan of ${plural(best.length, 'step')}`);
  const [tone, headline, claim] = {
    optimal: ['good', found, isFront ? 'No other plan beats these.' : 'No plan is better.'],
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
    ['States', formatNumber(data.states)],
    ['Firings', formatNumber(data.firings)],
    ['Time', formatTime(data.seconds)],
    ['Strategy', data.strategy],
    ['Seed', data.seed],
  ];
}

const player = data.plans.length > 0 && new Player();
showPage({title: data.title, ...verdict(), figures: figures()},
  data.warnings.length > 0 && card('Warnings', codeList(data.warnings)),
  player && [objectivePlots(player), player.element],
  data.explanation && explanationSection(data.explanation));
if (player) player.open(0);
