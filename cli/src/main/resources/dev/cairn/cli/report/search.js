// Finds the steps that concern an object, a rule or some text.

const objectsByLabel = new Map();
data.model.objects.forEach(({label, name = label}, object) =>
  new Set([label, name]).forEach(each => entry(objectsByLabel, each.toLowerCase(), () => []).push(object)));

/** Returns the objects of a story that are called exactly so. */
const objectsCalled = (text, story) => (objectsByLabel.get(text.trim().toLowerCase()) ?? [])
  .filter(object => !data.model.objects[object].created || story.lives.has(object));

const searchTexts = new WeakMap();

const searchTextOf = frame => entry(searchTexts, frame, () => [frame.rule,
  ...frame.arguments.map(([name, value]) => `${name}=${labelOf(value)}`),
  ...frame.changes.flatMap(change => change.slice(1).filter(part => part !== null).map(labelOf)),
].join('\n').toLowerCase());

/**
 * Returns the positions of the steps of the rule, if one is given, that match every word. A word that is the whole
 * name of an object means that object, so that h1-1 does not find h1-10.
 */
function findSteps(story, query, rule) {
  const words = objectsCalled(query, story).length > 0 ? [query] : query.toLowerCase().split(/\s+/).filter(Boolean);
  const tests = words.map(word => {
    const objects = objectsCalled(word, story);
    return objects.length > 0
      ? position => objects.some(object => story.touches.get(object)?.has(position))
      : position => searchTextOf(story.frames[position]).includes(word);
  });
  return [...story.frames.keys()].filter(position => {
    const own = story.frames[position].rule;
    return own && (!rule || own === rule) && tests.every(test => test(position));
  });
}
