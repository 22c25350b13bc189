// A plan as text: the list of its steps, and the changes of one.

const ROWS_PER_PAGE = 200;
const MOST_ORIGINS = 3;

const describeStep = (frame, show = labelOf) => [
  html('b', {}, frame.rule), ' ',
  frame.arguments.map(([name, value]) =>
    [html('span', {class: 'argument'}, html('span', {class: 'muted'}, `${name}=`), show(value)), ' ']),
];

/** Returns what held the things that a step moves: a link that it replaces, or a list that it takes one from. */
function originsOf({changes}) {
  const added = new Set(changes.filter(([kind]) => kind === 'ADD').map(change => change[4]));
  const origins = changes.map(([kind, object, , oldValue]) =>
    !isObject(oldValue) ? null : kind === 'SET' ? oldValue : added.has(oldValue) ? object : oldValue);
  const isMove = changes.some(([, , , , newValue]) => isObject(newValue)) && !changes.some(([kind]) => kind === 'DELETE');
  return isMove ? [...new Set(origins.filter(isObject))] : [];
}

function describeOrigins(frame) {
  const origins = originsOf(frame);
  return origins.length > 0 && html('span', {class: 'argument origin'}, html('span', {class: 'muted'}, 'from '),
    origins.slice(0, MOST_ORIGINS).map(labelOf).join(', '), origins.length > MOST_ORIGINS && ', …');
}

function describeChange([kind, object, feature, oldValue, newValue]) {
  const type = isObject(object) ? typeOf(object).name : '';
  const slot = [objectLink(object), `.${feature}`];
  const [tone, ...text] = {
    CREATE: ['added', `create ${type} `, objectLink(object)],
    DELETE: ['removed', `delete ${type} `, objectLink(object)],
    ADD: ['added', slot, ' += ', objectLink(newValue)],
    REMOVE: ['removed', slot, ' -= ', objectLink(oldValue)],
    SET: oldValue === null ? ['changed', slot, ' = ', objectLink(newValue)]
      : ['changed', slot, ': ', html('del', {}, objectLink(oldValue)), ' → ', objectLink(newValue)],
  }[kind];
  return html('li', {class: tone}, text);
}

function summarisePlan(plan) {
  const values = data.objectives.map(({name}, i) => `${name} ${formatNumber(plan.values[i])}`);
  const waves = plan.waves.length > 0 ? ` in ${plural(plan.waves.length, 'wave')}` : '';
  return [...values, plural(plan.length, 'step') + waves, `cost ${formatNumber(plan.cost)}`].join(' · ');
}

const describeStart = plan => [
  html('p', {}, html('b', {}, 'The input model'), html('span', {class: 'muted'}, ' ← and → step, P plays, / searches.')),
  html('p', {class: 'muted'}, `This plan: ${summarisePlan(plan)}`),
];

const describeFrame = frame => [
  html('p', {}, describeStep(frame, objectLink)),
  html('ul', {class: 'changes'}, frame.changes.map(describeChange), frame.changes.length === 0 && html('li', {}, 'no change')),
];

/** Returns each wave with its number, its first and last position, and its expected duration if any. */
function wavesOf(plan) {
  let last = 0;
  return plan.waves.map((size, i) => ({number: i + 1, size, first: last + 1, last: last += size, duration: plan.durations[i]}));
}

/** Lists a page of steps. Only the current one is a tab stop, so that Tab does not walk through hundreds. */
function stepList(onPick) {
  const element = html('ol', {class: 'steps', tabindex: -1, 'aria-label': 'Steps'});
  let [plan, planNumber, waves, positions] = [null, 0, [], []];
  let buttons = new Map();
  let current = -1;

  const pageButton = (text, start) =>
    html('li', {class: 'turn'}, html('button', {type: 'button', onclick: () => turnTo(start, start)}, text));

  function row(position, i, shown) {
    const frame = plan.frames[position];
    const wave = waves.find(({first, last}) => first <= position && position <= last);
    buttons.set(position, html('button', {type: 'button', tabindex: -1, onclick: () => onPick(position)},
      html('span', {class: 'number'}, position),
      html('span', {}, frame.rule ? [describeStep(frame), describeOrigins(frame)] : 'Input model')));
    return [
      wave && !(shown[i - 1] >= wave.first) && html('li', {class: 'wave-head'}, `Wave ${wave.number} · ${plural(wave.size, 'step')}`),
      html('li', {class: 'step'}, buttons.get(position))];
  }

  function turnTo(wanted, revealed) {
    const start = Math.max(0, wanted - wanted % ROWS_PER_PAGE);
    const later = positions.length - start - ROWS_PER_PAGE;
    const omitted = plan.length + 1 - plan.frames.length;
    buttons = new Map();
    setChildren(element,
      start > 0 && pageButton(`${formatNumber(start)} earlier`, start - 1),
      positions.slice(start, start + ROWS_PER_PAGE).map(row),
      later > 0 && pageButton(`${formatNumber(later)} later`, start + ROWS_PER_PAGE),
      positions.length === 0 && html('li', {class: 'muted omitted'}, 'No step matches.'),
      later <= 0 && omitted > 0 && html('li', {class: 'muted omitted'},
        `${plural(omitted, 'more step')} would make this report too large; plan-${planNumber}.json has them all.`));
    mark(true);
    reveal(buttons.get(positions[revealed]));
  }

  function mark(isCurrent) {
    const button = buttons.get(current);
    if (isCurrent) button?.setAttribute('aria-current', 'step');
    else button?.removeAttribute('aria-current');
    button?.setAttribute('tabindex', isCurrent ? 0 : -1);
  }

  // Unlike scrollIntoView, this leaves the page where it is.
  function reveal(button) {
    if (!button) return;
    const [item, list] = [button, element].map(each => each.getBoundingClientRect());
    if (item.top < list.top + item.height || item.bottom > list.bottom) element.scrollTop += item.top - list.top - list.height / 2;
  }

  function load(newPlan, number, listed) {
    [plan, planNumber, waves, positions] = [newPlan, number, wavesOf(newPlan), listed];
    element.scrollTop = 0;
    turnTo(0, 0);
  }

  function select(position) {
    const hadFocus = element.contains(document.activeElement);
    mark(false);
    current = position;
    const place = buttons.has(position) ? -1 : positions.indexOf(position);
    if (place >= 0) turnTo(place, place);
    mark(true);
    if (hadFocus) (buttons.get(position) ?? element).focus({preventScroll: true});
    reveal(buttons.get(position));
  }

  return {element, load, select};
}
