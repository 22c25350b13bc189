// The model at a frame of a plan. In a frame, a number is an object and a string is a plain value.

const isObject = value => typeof value === 'number';
const typeOf = object => data.model.types[data.model.objects[object].type];
const labelOf = value => isObject(value) ? data.model.objects[value].label : value ?? 'none';
const linkKey = (from, name, to) => `${from} ${name} ${to}`;

/** Returns added, removed or kept, and null for what is in neither of two states. */
const fate = (before, after) => before ? (after ? 'kept' : 'removed') : (after ? 'added' : null);

const inputLinks = new Map(data.model.links.map(([from, name, to, copies]) => [linkKey(from, name, to), copies]));

class ModelState {
  #exists = new Map();
  #values = new Map();
  #linkDeltas = new Map();

  /** The state after the frames up to the given position; -1 and 0 both give the input. */
  constructor(frames, position) {
    for (const frame of frames.slice(0, position + 1)) frame.changes?.forEach(change => this.#apply(change));
  }

  has(object) {
    return this.#exists.get(object) ?? !data.model.objects[object].created;
  }

  hasLink(from, name, to) {
    const key = linkKey(from, name, to);
    return this.has(from) && this.has(to) && (inputLinks.get(key) ?? 0) + (this.#linkDeltas.get(key) ?? 0) > 0;
  }

  values(object, attribute) {
    return this.#values.get(`${object} ${attribute}`)
      ?? data.model.objects[object].values[typeOf(object).attributes.indexOf(attribute)] ?? [];
  }

  text(object, attribute) {
    return this.values(object, attribute).join(', ');
  }

  #apply([kind, object, feature, oldValue, newValue]) {
    if (!isObject(object)) return;
    if (kind === 'CREATE' || kind === 'DELETE') {
      this.#exists.set(object, kind === 'CREATE');
    } else if (isObject(oldValue) || isObject(newValue)) {
      this.#countLink(linkKey(object, feature, oldValue), -1);
      this.#countLink(linkKey(object, feature, newValue), 1);
    } else {
      const values = kind === 'SET' ? [] : [...this.values(object, feature)];
      if (kind === 'REMOVE' && values.includes(oldValue)) values.splice(values.indexOf(oldValue), 1);
      if (newValue !== null) values.push(newValue);
      this.#values.set(`${object} ${feature}`, values);
    }
  }

  #countLink(key, delta) {
    this.#linkDeltas.set(key, (this.#linkDeltas.get(key) ?? 0) + delta);
  }
}

const inputState = new ModelState([], 0);
