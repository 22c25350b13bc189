// A plan as text: the list of its steps, and the changes of one.

const MOST_CHANGES_LISTED = 100;

const describeStep = frame => [
  html('b', {}, frame.rule), ' ',
  frame.arguments.map(([name, value]) =>
    [html('span', {class: 'argument'}, html('span', {class: 'muted'}, `${name}=`), labelOf(value)), ' ']),
];

function describeChange([kind, object, feature, oldValue, newValue]) {
  const type = isObject(object) ? typeOf(object).name : '';
  const slot = `${labelOf(object)}.${feature}`;
  const [tone, ...text] = {
    CREATE: ['added', `create ${type} ${labelOf(object)}`],
    DELETE: ['removed', `delete ${type} ${labelOf(object)}`],
    ADD: ['added', `${slot} += ${labelOf(newValue)}`],
    REMOVE: ['removed', `${slot} -= ${labelOf(oldValue)}`],
    SET: oldValue === null ? ['changed', `${slot} = ${labelOf(newValue)}`]
      : ['changed', `${slot}: `, html('del', {}, labelOf(oldValue)), ` → ${labelOf(newValue)}`],
  }[kind];
  return html('li', {class: tone}, text);
}

function summarisePlan(plan) {
  const values = data.objectives.map(({name}, i) => `${name} ${formatNumber(plan.values[i])}`);
  return [...values, plural(plan.length, 'step'), `cost ${formatNumber(plan.cost)}`].join(' · ');
}

const describeStart = plan => [
  html('p', {}, html('b', {}, 'The input model'), html('span', {class: 'muted'}, ' The keys ← and → step; P plays.')),
  html('p', {class: 'muted'}, `This plan: ${summarisePlan(plan)}`),
];

function describeFrame(frame) {
  const unlisted = frame.changes.length - MOST_CHANGES_LISTED;
  return [
    html('p', {}, describeStep(frame)),
    html('ul', {class: 'changes'},
      frame.changes.slice(0, MOST_CHANGES_LISTED).map(describeChange),
      unlisted > 0 && html('li', {}, `and ${formatNumber(unlisted)} more`),
      frame.changes.length === 0 && html('li', {}, 'no change')),
  ];
}

/** Only the current step is a tab stop, so that Tab does not walk through thousands. */
function stepList(onPick) {
  const element = html('ol', {class: 'steps', 'aria-label': 'Steps'});
  let current = null;

  function load(plan, planNumber) {
    const omitted = plan.length + 1 - plan.frames.length;
    setChildren(element,
      plan.frames.map((frame, position) => html('li', {},
        html('button', {type: 'button', tabindex: -1, onclick: () => onPick(position)},
          html('span', {class: 'number'}, position),
          html('span', {}, frame.rule ? describeStep(frame) : 'Input model')))),
      omitted > 0 && html('li', {class: 'muted omitted'},
        `${plural(omitted, 'more step')} would make this report too large; plan-${planNumber}.json has them all.`));
  }

  function select(position) {
    const hadFocus = element.contains(document.activeElement);
    current?.removeAttribute('aria-current');
    current?.setAttribute('tabindex', -1);
    current = element.children[position].firstChild;
    current.setAttribute('aria-current', 'step');
    current.setAttribute('tabindex', 0);
    if (hadFocus) current.focus({preventScroll: true});
    // Unlike scrollIntoView, this leaves the page where it is.
    const [item, list] = [current, element].map(each => each.getBoundingClientRect());
    if (item.top < list.top || item.bottom > list.bottom) element.scrollTop += item.top - list.top - list.height / 2;
  }

  return {element, load, select};
}
