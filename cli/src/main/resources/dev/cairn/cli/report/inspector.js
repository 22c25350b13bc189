// One object at one step: its loads, its features, and what links to it.

const MOST_VALUES_INSPECTED = 12;

function describeObject(object, state) {
  const {label, name = label} = data.model.objects[object];
  const {attributes, references, name: type} = typeOf(object);
  const edited = state.edited(object);
  const fact = (title, content, tone = '') => html('div', {class: tone}, html('dt', {}, title), html('dd', {}, content));
  const features = [...attributes.filter(each => state.text(object, each) !== label), ...references.map(([each]) => each)];
  return [
    html('p', {}, html('b', {}, label), ' ',
      html('span', {class: 'muted'}, type, name !== label && ` · ${name} in plan files`, !state.has(object) && ' · not in the model at this step')),
    state.has(object) && html('dl', {class: 'facts'},
      state.story.loads.filter(loads => loads.covers(object)).map(loads =>
        loads.of(object, state.position).map((level, i) => level.limit !== null && fact(`${loads.nameOf(i)} used`, levelBar(level)))),
      features.filter(each => state.values(object, each).length > 0 || edited.includes(each))
        .map(each => fact(each, linkList(state.values(object, each), MOST_VALUES_INSPECTED), edited.includes(each) ? 'edited' : '')),
      state.incoming(object).map(each => {
        const holders = state.holders(object, each);
        return fact(`← ${each}`, holders.length === 0 ? 'none' : linkList(holders, MOST_VALUES_INSPECTED));
      })),
  ];
}
