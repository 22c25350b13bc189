// A sortable table for each class, at any step.

const ROWS_PER_TABLE = 50;
const MOST_VALUES_IN_CELL = 4;

const compareTexts = new Intl.Collator('en', {numeric: true}).compare;
const compareKeys = (a, b) => typeof a === typeof b
  ? (typeof a === 'number' ? a - b : compareTexts(a, b)) : compareTexts(typeof a, typeof b);

/** A column has a key to sort by and a cell, each of an object in a state. */
function columnsOf(objects, story) {
  const {attributes, references} = typeOf(objects[0]);
  const [input, end] = [story.at(0), story.at(Infinity)];
  const isUsed = feature => objects.some(object => inputValues(object, feature).length > 0 || story.edits.get(object)?.has(feature));
  const saysMore = feature => objects.some(object => [input, end].some(state => state.has(object) && state.text(object, feature) !== labelOf(object)));
  const listing = (title, list, isMany) => ({
    title,
    key(object, state) {
      const values = list(object, state);
      const text = isMany ? '' : labelOf(values[0] ?? '');
      return isMany ? values.length : text.trim() && Number.isFinite(Number(text)) ? Number(text) : text;
    },
    cell: (object, state) => linkList(list(object, state), MOST_VALUES_IN_CELL),
    signature: (object, state) => String(list(object, state)),
  });
  const own = (name, isMany) => listing(name, (object, state) => state.values(object, name), isMany);
  return [
    {title: typeOf(objects[0]).name, key: labelOf, cell: objectLink, signature: () => ''},
    ...story.loads.filter(loads => objects.every(object => loads.covers(object)))
      .flatMap(loads => loads.measures.map((name, i) => {
        const level = (object, state) => loads.of(object, state.position)[i];
        return {
          title: loads.nameOf(i) + (name === ITEMS ? '' : ' used'),
          key: (object, state) => level(object, state).share ?? level(object, state).used,
          cell: (object, state) => levelBar(level(object, state)),
          signature: (object, state) => level(object, state).used,
        };
      })),
    ...attributes.filter(name => isUsed(name) && saysMore(name)).map(name => own(name, false)),
    ...references.filter(([name]) => isUsed(name)).map(([name, isMany]) => own(name, isMany)),
    ...[...new Set(objects.flatMap(object => input.incoming(object)))]
      .map(name => listing(`← ${name}`, (object, state) => state.holders(object, name), objects.some(object => [input, end].some(state => state.holders(object, name).length > 1)))),
  ];
}

function tableView(story) {
  const classes = objectsByType.map(objects => objects.filter(object => !data.model.objects[object].created || story.lives.has(object)))
    .filter(objects => objects.length > 0)
    .sort((a, b) => compareTexts(typeOf(a[0]).name, typeOf(b[0]).name));
  const scroller = html('div', {class: 'scroller'});
  const count = html('span', {class: 'muted'});
  const filter = html('input', {type: 'search', placeholder: 'Name', 'aria-label': 'Filter rows', oninput: () => restart()});
  const changedOnly = html('input', {type: 'checkbox', onchange: () => restart()});
  const prominent = story.loads[0]?.bins[0] ?? story.edits.keys().next().value;
  const first = Math.max(0, classes.findIndex(objects => objects.includes(prominent)));
  let [objects, columns, order, rows] = [[], [], null, ROWS_PER_TABLE];
  let shown = {position: 0, picked: null};

  function open(chosen) {
    [objects, order] = [classes[chosen] ?? [], null];
    columns = objects.length > 0 ? columnsOf(objects, story) : [];
  }

  function restart() {
    rows = ROWS_PER_TABLE;
    scroller.scrollTop = 0;
    show(shown.position, shown.picked);
  }

  function heading(column, i) {
    const direction = order?.column === column ? order.direction : 0;
    const sort = () => {
      order = {column, direction: -direction || 1};
      restart();
      scroller.querySelectorAll('th button')[i].focus({preventScroll: true});
    };
    return html('th', {'aria-sort': ['descending', 'none', 'ascending'][direction + 1]}, html('button', {type: 'button', onclick: sort}, column.title));
  }

  function show(position, picked) {
    shown = {position, picked};
    const [state, input] = [story.at(position), story.at(0)];
    const differs = (column, object) => !input.has(object) || column.signature(object, state) !== column.signature(object, input);
    const wanted = filter.value.trim().toLowerCase();
    let listed = objects.filter(object => state.has(object) && labelOf(object).toLowerCase().includes(wanted)
      && (!changedOnly.checked || (story.touches.has(object) && columns.some(column => differs(column, object)))));
    if (order) {
      listed = listed.map(object => [order.column.key(object, state), object])
        .sort(([a], [b]) => order.direction * compareKeys(a, b)).map(([, object]) => object);
    }
    count.textContent = plural(listed.length, 'row') + (data.model.isWhole ? '' : ' · the model is too large, so only objects near the steps are here');
    const more = step => html('button', {type: 'button', onclick: () => {
      rows += step;
      show(position, picked);
    }}, `Show ${formatNumber(step)} more`);
    setChildren(scroller,
      html('table', {},
        html('thead', {}, html('tr', {}, columns.map(heading))),
        html('tbody', {}, listed.slice(0, rows).map(object =>
          html('tr', {class: object === picked || story.touches.get(object)?.has(position) ? 'now' : ''},
            columns.map((column, i) => html('td', {class: i > 0 && differs(column, object) ? 'edited' : ''}, column.cell(object, state))))))),
      listed.length > rows && html('p', {class: 'turn'}, more(Math.min(listed.length - rows, Math.max(ROWS_PER_PAGE, rows)))));
  }

  open(first);
  const element = html('div', {class: 'tables'},
    html('div', {class: 'row tools'},
      dropDown('Class', classes.map(each => typeOf(each[0]).name), first, chosen => {
        open(chosen);
        restart();
      }),
      filter, html('label', {}, changedOnly, ' changed'), count),
    scroller);
  return {element, show};
}
