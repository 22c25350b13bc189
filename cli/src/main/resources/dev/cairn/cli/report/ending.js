// The state in which a plan ends, as groups: each class with its members, each host with what runs on it.

const MOST_MEMBERS_LISTED = 60;
const GROUPS_PER_PAGE = 120;

/** Returns a title and groups for one feature of some classes. A group has a head, which may be an object, and members. */
function groupsBy(types, feature, end) {
  const name = types.map(type => data.model.types[type].name).join(' and ');
  const objects = types.flatMap(type => objectsByType[type]).filter(object => end.has(object));
  if (data.model.types[types[0]].references.some(([each, isMany]) => each === feature && isMany)) {
    return {title: `${name}: ${feature}`, groups: objects.map(object => [object, end.values(object, feature)])};
  }
  const groups = new Map();
  for (const object of objects) {
    const values = end.values(object, feature);
    entry(groups, values.length === 1 ? values[0] : end.text(object, feature) || 'none', () => []).push(object);
  }
  return {title: `${name} by ${feature}`, groups: [...groups].sort(([a], [b]) => compareTexts(labelOf(a), labelOf(b)))};
}

function groupGrid(groups, most) {
  const grid = html('div', {class: 'groups'},
    groups.slice(0, most).map(([head, members]) => html('div', {class: 'members'},
      html('p', {}, html('b', {}, objectLink(head)), ' ', html('span', {class: 'muted'}, `(${formatNumber(members.length)})`)),
      html('p', {}, linkList(members, MOST_MEMBERS_LISTED)))),
    groups.length > most && html('button', {type: 'button', onclick: () => grid.replaceWith(groupGrid(groups, Infinity))},
      `Show all ${formatNumber(groups.length)}`));
  return grid;
}

/** Covers each feature that the plan changes, with all the objects that have it, changed or not. */
function endingCard(story) {
  const end = story.at(story.frames.length - 1);
  const changed = new Set([...story.edits].flatMap(([object, edits]) =>
    [...edits.keys()].filter(feature => end.text(object, feature) !== labelOf(object))));
  const typesWith = feature => [...data.model.types.keys()].filter(type => {
    const isEdited = objectsByType[type].some(object => story.edits.get(object)?.has(feature));
    return isEdited || data.model.types[type].references.some(([name]) => name === feature);
  });
  const parts = [...changed].map(feature => groupsBy(typesWith(feature), feature, end));
  const isCut = story.frames.length <= story.plan.length;
  return card(isCut ? `The state after ${plural(end.position, 'step')}` : 'The end state',
    parts.sort((a, b) => b.groups.length - a.groups.length).map(({title, groups}) => [html('h3', {}, title), groupGrid(groups, GROUPS_PER_PAGE)]),
    html('p', {class: 'muted'}, 'The tables at the last step have every other feature.'));
}
