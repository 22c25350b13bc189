// The model at one step, as a map, a drawing or tables, with the picked object above.

class Stage {
  onSwitch = () => {};
  #story = null;
  #position = 0;
  #picked = null;
  #views = new Map();
  #tabs = html('div', {class: 'tabs', role: 'group', 'aria-label': 'View'});
  #inspector = html('div', {class: 'inspector', hidden: ''});
  #pane = html('div', {class: 'pane'});
  #legend;
  view = '';
  element = html('div', {class: 'views'}, this.#inspector, this.#tabs, this.#pane);

  constructor(legend) {
    this.#legend = legend;
  }

  /** Keeps the view if it can. A drawing comes first where it shows the whole model. */
  load(story) {
    this.#story = story;
    this.#views.clear();
    const isDrawnWhole = data.model.scenes[story.frames.at(-1).scene]?.hidden.length === 0;
    if (!this.#names.includes(this.view)) this.view = isDrawnWhole ? 'drawing' : this.#names[0];
    setChildren(this.#tabs, this.#names.map(name => html('button', {type: 'button', name, onclick: () => this.switchTo(name)}, name)));
  }

  get #names() {
    return [...this.#story.loads.length > 0 ? ['map'] : [], 'drawing', 'tables'];
  }

  switchTo(name) {
    if (this.#names.includes(name)) this.view = name;
    this.show(this.#position, this.#picked);
    this.onSwitch();
  }

  show(position, picked) {
    [this.#position, this.#picked] = [position, picked];
    const make = {map: mapView, tables: tableView, drawing: story => viewport(story, this.#legend)}[this.view];
    const view = entry(this.#views, this.view, () => make(this.#story));
    for (const tab of this.#tabs.children) tab.setAttribute('aria-pressed', tab.name === this.view);
    if (this.#pane.firstChild !== view.element) setChildren(this.#pane, view.element);
    this.#inspector.hidden = picked === null;
    setChildren(this.#inspector, picked !== null && describeObject(picked, this.#story.at(position)));
    view.show(position, picked);
  }
}
