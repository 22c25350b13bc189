// The model along a plan. In a frame, a number is an object and a string is a plain value.

const isObject = value => typeof value === 'number';
const typeOf = object => data.model.types[data.model.objects[object].type];

/** Returns added, removed or kept, and null for what is in neither of two states. */
const fate = (before, after) => before ? (after ? 'kept' : 'removed') : (after ? 'added' : null);

/** Returns the map's entry, which is made on first use. */
function entry(map, key, make) {
  if (!map.has(key)) map.set(key, make());
  return map.get(key);
}

/** Returns the last of some entries, sorted by position, that is not after the position. */
function latestOf(entries, position) {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (entries[middle][0] <= position) low = middle + 1;
    else high = middle;
  }
  return entries[low - 1];
}

function noteHolder(holders, target, feature, holder) {
  entry(entry(holders, target, () => new Map()), feature, () => new Set()).add(holder);
}

const inputHolders = new Map();
data.model.objects.forEach(({links}, object) => {
  for (const [feature, targets] of Object.entries(links)) {
    for (const target of targets) noteHolder(inputHolders, target, feature, object);
  }
});

const objectsByType = data.model.types.map(() => []);
data.model.objects.forEach(({type}, object) => objectsByType[type].push(object));

function inputValues(object, feature) {
  const {values, links} = data.model.objects[object];
  return values[typeOf(object).attributes.indexOf(feature)] ?? (Object.hasOwn(links, feature) ? links[feature] : []);
}

/** A plan's changes, filed by what they change, so that any position is as quick to read as any other. */
class Story {
  /** By object and feature: [position, kind, old value, new value]. */
  edits = new Map();
  /** By object: [position, whether it exists]. */
  lives = new Map();
  /** By target and feature: the objects that come to link to it. */
  holders = new Map();
  /** By object: the positions of the steps that are given it, change it, or link or unlink it. */
  touches = new Map();

  constructor(plan) {
    this.plan = plan;
    this.frames = plan.frames;
    plan.frames.forEach((frame, position) => {
      frame.arguments?.forEach(([, value]) => this.#touch(value, position));
      frame.changes?.forEach(change => this.#file(change, position));
    });
    this.loads = (plan.survey?.loads ?? []).map(loads => new Loads(loads, this)).filter(loads => loads.bins.length > 0);
  }

  at(position) {
    return new ModelState(this, position);
  }

  /** Returns the object that plan files call so, or undefined. */
  find(name) {
    return objectsByName.get(name)?.find(object => !data.model.objects[object].created || this.lives.has(object));
  }

  #touch(value, position) {
    if (isObject(value)) entry(this.touches, value, () => new Set()).add(position);
  }

  #file([kind, object, feature, oldValue, newValue], position) {
    [object, oldValue, newValue].forEach(value => this.#touch(value, position));
    if (!isObject(object)) return;
    if (kind === 'CREATE' || kind === 'DELETE') {
      entry(this.lives, object, () => []).push([position, kind === 'CREATE']);
      return;
    }
    entry(entry(this.edits, object, () => new Map()), feature, () => []).push([position, kind, oldValue, newValue]);
    if (isObject(newValue)) noteHolder(this.holders, newValue, feature, object);
  }
}

/** The model after the frames up to a position; -1 and 0 both give the input. */
class ModelState {
  constructor(story, position) {
    this.story = story;
    this.position = position;
  }

  has(object) {
    return latestOf(this.story.lives.get(object) ?? [], this.position)?.[1] ?? !data.model.objects[object].created;
  }

  hasLink(from, name, to) {
    return this.has(from) && this.values(from, name).includes(to);
  }

  values(object, feature) {
    let values = inputValues(object, feature);
    const edits = this.story.edits.get(object)?.get(feature);
    if (edits) values = [...values];
    for (const [position, kind, oldValue, newValue] of edits ?? []) {
      if (position > this.position) break;
      if (kind === 'SET') values = [];
      if (kind === 'REMOVE' && values.includes(oldValue)) values.splice(values.indexOf(oldValue), 1);
      if (newValue !== null) values.push(newValue);
    }
    return this.story.lives.size === 0 ? values : values.filter(value => !isObject(value) || this.has(value));
  }

  text(object, feature) {
    return this.values(object, feature).map(labelOf).join(', ');
  }

  /** Returns the names of the references that link to the object at any time. */
  incoming(object) {
    return [...new Set([inputHolders, this.story.holders].flatMap(holders => [...holders.get(object)?.keys() ?? []]))];
  }

  holders(object, feature) {
    const ever = new Set([inputHolders, this.story.holders].flatMap(holders => [...holders.get(object)?.get(feature) ?? []]));
    return [...ever].filter(holder => this.hasLink(holder, feature, object));
  }

  /** Returns the features of the object that differ from the input. */
  edited(object) {
    return [...this.story.edits.get(object)?.keys() ?? []]
      .filter(feature => String(this.values(object, feature)) !== String(inputValues(object, feature)));
  }
}
