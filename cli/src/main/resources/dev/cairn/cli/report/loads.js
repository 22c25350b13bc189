// How full the bins of one placement are along a plan.

const ITEMS = 'items';

class Loads {
  /** By object, and then by measure: [position, amount, limit]. */
  #levels = new Map();
  /** By position: the bins whose levels change there. */
  changedAt = new Map();

  constructor({items, bins, measures, stride, events}, story) {
    const objects = bins.map(name => story.find(name));
    this.items = items;
    this.stride = stride;
    this.measures = measures;
    this.bins = objects.filter(isObject).sort((a, b) => a - b);
    for (const [position, bin, measure, used, limit] of events) {
      entry(this.#levels, objects[bin], () => measures.map(() => []))[measure].push([position, used, limit]);
      entry(this.changedAt, position, () => []).push(objects[bin]);
    }
  }

  covers(object) {
    return this.#levels.has(object);
  }

  /** Returns, for example, "cpu" for Host.cpu, and "Replica count" for the items. */
  nameOf(measure) {
    const name = this.measures[measure];
    return name === ITEMS ? `${this.items} count` : name.replace(/^\w+\./, '');
  }

  /** Returns one level for each measure: its amount, its limit if any, and the share of that. */
  of(bin, position) {
    return this.#levels.get(bin).map(levels => {
      const [, used = 0, limit = null] = latestOf(levels, Math.max(0, position)) ?? [];
      return {used, limit, share: limit === null ? null : limit > 0 ? used / limit : used > 0 ? Infinity : 0};
    });
  }

  describe(bin, position) {
    return this.of(bin, position).map((level, measure) => `${this.nameOf(measure)} ${describeLevel(level)}`).join(', ');
  }
}

const describeLevel = ({used, limit}) => formatNumber(used) + (limit === null ? '' : ` of ${formatNumber(limit)}`);

const levelBar = level => html('span', {class: 'level', style: `--share: ${Math.min(1, level.share ?? 0)}`}, describeLevel(level));
