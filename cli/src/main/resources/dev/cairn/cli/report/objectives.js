// The plots of an optimisation.

const axisLabel = ({name, maximize}) => `${name} (${maximize ? 'higher' : 'lower'} is better)`;

function historyCard() {
  const objective = data.objectives[0] ?? {name: 'cost', maximize: false};
  const [unit, factor] = data.seconds < 1 ? ['milliseconds', 1000] : ['seconds', 1];
  const dots = data.history.map(([seconds, y]) =>
    ({x: seconds * factor, y, title: `${formatNumber(y)} after ${formatTime(seconds)}`}));
  const stairs = dots.flatMap((dot, i) => [dot, {x: dots[i + 1]?.x ?? Math.max(dot.x, data.seconds * factor), y: dot.y}]);
  return card(`Best ${objective.name} over time`,
    plot(() => ({xLabel: unit, yLabel: axisLabel(objective), lines: [stairs], dots})).element);
}

function paretoCard(player) {
  const axes = [0, 1];
  const front = plot(() => ({
    xLabel: axisLabel(data.objectives[axes[0]]),
    yLabel: axisLabel(data.objectives[axes[1]]),
    dots: data.plans.map((plan, i) => ({
      x: plan.values[axes[0]],
      y: plan.values[axes[1]],
      title: `Plan ${i + 1}: ${summarisePlan(plan)}`,
      picked: i === player.planIndex,
      onPick: () => player.open(i),
    })),
  }));
  player.onOpen = front.redraw;
  const pickers = ['Across', 'Up'].map((label, i) => html('label', {}, `${label} `,
    dropDown(label, data.objectives.map(({name}) => name), axes[i], chosen => {
      axes[i] = chosen;
      front.redraw();
    })));
  return card(['Pareto front ', html('small', {class: 'muted'}, 'Choose a point to open its plan below.')],
    data.objectives.length > 2 && html('div', {class: 'row'}, pickers), front.element);
}

function objectivePlots(player) {
  const cards = [
    data.objectives.length > 1 && paretoCard(player),
    data.history.length > (data.objectives.length > 0 ? 0 : 1) && historyCard(),
  ].filter(Boolean);
  return cards.length > 0 && html('div', {class: 'columns'}, cards);
}
