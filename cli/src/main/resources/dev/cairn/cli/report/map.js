// All the bins at a glance: how full each is, and what has changed.

const MOST_BINS_LABELLED = 72;
const MOST_GROUPS = 24;
const MAP_LEGEND = [['fill', 'load'], ['arrived', 'more than in the input'], ['left', 'less'], ['edited', 'an attribute changed'], ['now', 'in this step']];

/** Returns the attributes that split the bins into a few groups, those with text first. */
function groupingsOf(loads, story) {
  const input = story.at(0);
  const valuesOf = name => new Set(loads.bins.map(bin => input.text(bin, name)));
  const isText = name => [...valuesOf(name)].some(text => Number.isNaN(Number(text)) && text !== 'true' && text !== 'false');
  return typeOf(loads.bins[0]).attributes
    .filter(name => valuesOf(name).size > 1 && valuesOf(name).size <= Math.min(MOST_GROUPS, loads.bins.length / 2))
    .map(name => ({name, isText: isText(name)}))
    .sort((a, b) => Number(b.isText) - Number(a.isText));
}

function binMap(loads, story) {
  const groupings = groupingsOf(loads, story);
  const isLabelled = loads.bins.length <= MOST_BINS_LABELLED;
  const labels = loads.bins.map(labelOf);
  const cells = loads.bins.map(bin => html('button', {type: 'button', class: 'bin', tabindex: isLabelled ? 0 : -1, 'data-object': bin},
    isLabelled && clipAmong(labelOf(bin), 11, labels)));
  const places = new Map(loads.bins.map((bin, i) => [bin, i]));
  const [isUsed, isChanged] = [cells.map(() => false), cells.map(() => false)];
  const inputLevels = loads.bins.map(bin => loads.of(bin, 0));
  const mostUsed = loads.measures.map((_, i) => inputLevels.reduce((most, levels) => Math.max(most, levels[i].used), 1));
  const size = isLabelled ? 'labelled' : cells.length <= 400 ? 'large' : cells.length <= 1200 ? 'medium' : 'small';
  const board = html('div', {class: `bins ${size}`});
  const summary = html('span', {class: 'muted'});
  let measure = -1;
  let shown = null;

  /** Without a limit, a bin is measured against the fullest of the input. */
  function fullness(levels) {
    const shares = levels.map(({share}) => share).filter(share => share !== null);
    if (measure < 0 && shares.length > 0) return Math.max(...shares);
    const chosen = Math.max(0, measure);
    return levels[chosen].share ?? levels[chosen].used / mostUsed[chosen];
  }

  function group(attribute) {
    const groups = new Map();
    loads.bins.forEach((bin, i) => entry(groups, attribute ? story.at(0).text(bin, attribute) : '', () => []).push(cells[i]));
    setChildren(board, [...groups].sort(([a], [b]) => compareTexts(a, b)).map(([value, members]) =>
      [attribute && html('h3', {}, `${attribute} = ${value || 'none'}`), html('div', {class: 'group'}, members)]));
  }

  function paint(i, state, picked) {
    const bin = loads.bins[i];
    const levels = loads.of(bin, state.position);
    const [share, before] = [levels, inputLevels[i]].map(fullness);
    const isEdited = state.edited(bin).some(feature => typeOf(bin).attributes.includes(feature));
    isUsed[i] = levels[0].used > 0;
    isChanged[i] = isEdited || levels.some((level, each) => level.used !== inputLevels[i][each].used);
    cells[i].className = ['bin', isEdited && 'edited', share > 1 && 'over', story.touches.get(bin)?.has(state.position) && 'now',
      bin === picked && 'picked', !state.has(bin) && 'absent'].filter(Boolean).join(' ');
    cells[i].style.cssText = `--low: ${100 * Math.min(1, share, before)}%; --high: ${100 * Math.min(1, Math.max(share, before))}%;`
      + `--between: var(${share > before ? '--arrived' : '--left'})`;
    cells[i].title = cells[i].ariaLabel = `${labels[i]}: ${loads.describe(bin, state.position)}`;
  }

  /** Returns the places of the bins that may look different from how they were last shown. */
  function stale(position, picked) {
    if (!shown) return loads.bins.keys();
    const objects = new Set([picked, shown.picked]);
    for (let each = Math.min(position, shown.position); each <= Math.max(position, shown.position); each++) {
      const {arguments: given = [], changes = []} = story.frames[each];
      [given, changes, loads.changedAt.get(each) ?? []].flat(2).forEach(value => objects.add(value));
    }
    return [...objects].map(object => places.get(object)).filter(place => place !== undefined);
  }

  function show(position, picked) {
    for (const place of stale(position, picked)) paint(place, story.at(position), picked);
    shown = {position, picked};
    const [used, changed] = [isUsed, isChanged].map(flags => formatNumber(flags.filter(Boolean).length));
    summary.textContent = `${used} of ${formatNumber(cells.length)} in use · ${changed} changed`
      + (loads.stride > 1 ? ` · read every ${loads.stride} steps` : '');
  }

  const firstGrouping = groupings[0]?.isText ? 1 : 0;
  group(groupings[firstGrouping - 1]?.name);
  const element = html('div', {class: 'map'},
    html('div', {class: 'row tools'},
      html('h3', {}, typeOf(loads.bins[0]).name),
      dropDown('Measure', ['Fullest measure', ...loads.measures.map((_, i) => loads.nameOf(i))], 0, chosen => {
        measure = chosen - 1;
        loads.bins.forEach((_, i) => paint(i, story.at(shown.position), shown.picked));
      }),
      groupings.length > 0 && dropDown('Grouping', ['No groups', ...groupings.map(({name}) => `By ${name}`)], firstGrouping,
        chosen => group(groupings[chosen - 1]?.name)),
      summary),
    board);
  return {element, show};
}

function mapView(story) {
  const maps = story.loads.map(loads => binMap(loads, story));
  return {
    element: html('div', {class: 'maps'},
      html('div', {class: 'scroller'}, maps.map(map => map.element)),
      html('p', {class: 'row muted legend'}, MAP_LEGEND.map(([kind, meaning]) => html('span', {class: `swatch ${kind}`}, meaning)))),
    show: (position, picked) => maps.forEach(map => map.show(position, picked)),
  };
}
