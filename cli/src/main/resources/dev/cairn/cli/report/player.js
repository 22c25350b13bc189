// Steps through one plan at a time, by buttons, keys, the slider, the list or a timer.

const MILLIS_PER_STEP = 1200;
const ICONS = {
  first: 'M4 3v10M12 3L7 8l5 5', previous: 'M10.5 3l-5 5 5 5', next: 'M5.5 3l5 5-5 5', last: 'M12 3v10M4 3l5 5-5 5',
  play: 'M5 3l8 5-8 5z', pause: 'M5 3v10M11 3v10',
};
const STEP_LEGEND = [['added', 'added'], ['removed', 'removed'], ['changed', 'changed'], ['involved', 'argument']];

class Player {
  planIndex = 0;
  onOpen = () => {};
  #story = null;
  #position = 0;
  #timer = null;
  #picked = null;
  #rule = '';
  /** The positions that the list shows. */
  #listed = [];
  /** What follows the position, such as the timeline. */
  #followers = [];
  #list = stepList(position => this.#jump(position));
  #stage = new Stage(STEP_LEGEND);
  #detail = html('div', {class: 'detail', 'aria-live': 'polite'});
  #counter = html('span', {class: 'counter'});
  #found = html('p', {class: 'found muted', 'aria-live': 'polite'});
  #rules = html('span');
  #timeline = html('div', {class: 'timeline'});
  #search = html('input', {type: 'search', placeholder: 'Find an object or a rule', 'aria-label': 'Search', oninput: () => this.#filter()});
  #slider = html('input', {type: 'range', min: 0, 'aria-label': 'Step', oninput: event => this.#jump(+event.target.value)});
  #playButton = iconButton('Play', ICONS.play, () => this.#setPlaying(!this.#timer));
  #backButtons = [
    iconButton('First step', ICONS.first, () => this.#jump(0)),
    iconButton('Previous step', ICONS.previous, () => this.#jump(this.#position - 1)),
  ];
  #forwardButtons = [
    iconButton('Next step', ICONS.next, () => this.#jump(this.#position + 1)),
    iconButton('Last step', ICONS.last, () => this.#jump(Infinity)),
  ];
  #chooser = dropDown('Plan', data.plans.map((plan, i) => `Plan ${i + 1}: ${summarisePlan(plan)}`), 0, i => this.open(i));

  plots = html('div', {class: 'columns gauges'});
  ending = html('div', {class: 'ending'});
  element = html('section', {class: 'card player', 'aria-label': 'Plan'},
    html('div', {class: 'choice'}, data.plans.length > 1 ? this.#chooser : html('h2', {}, 'Plan')),
    html('div', {class: 'controls'}, this.#backButtons, this.#playButton, this.#forwardButtons, this.#slider, this.#counter),
    this.#timeline,
    html('div', {class: 'listing'}, html('div', {class: 'finder'}, this.#search, this.#rules), this.#found, this.#list.element),
    html('div', {class: 'stage'}, this.#detail, this.#stage.element));

  constructor() {
    document.addEventListener('keydown', event => this.#onKey(event));
    addEventListener('hashchange', () => this.restore());
    onObjectPicked(this.element, object => this.#pick(object));
    onObjectPicked(this.ending, object => {
      this.#pick(object);
      this.element.scrollIntoView({block: 'nearest'});
    });
    this.#stage.onSwitch = () => this.#remember();
  }

  /** Shows what the URL says, as far as the report has it. */
  restore() {
    const {plan, step, find = '', rule = '', view = ''} = readAddress();
    this.#search.value = find;
    this.#rule = rule;
    this.#stage.view = view;
    this.open(data.plans[Number(plan) - 1] ? Number(plan) - 1 : 0, Math.trunc(Number(step)) || 0);
  }

  open(index, position = 0) {
    const plan = data.plans[index];
    this.planIndex = this.#chooser.selectedIndex = index;
    this.#story = new Story(plan);
    this.#slider.max = this.#last;
    this.#stage.load(this.#story);
    const waves = timeline(plan, wanted => this.#jump(wanted));
    const gauges = gaugePlots(plan, wanted => this.#jump(wanted));
    this.#followers = [waves, gauges];
    setChildren(this.#timeline, waves.element);
    setChildren(this.plots, gauges.elements,
      !plan.survey && html('p', {class: 'muted'}, 'This plan has no map and no plots, since the time or the room for the report ran out.'));
    setChildren(this.ending, data.objectives.length > 0 && this.#story.edits.size > 0 && endingCard(this.#story));
    this.#offerRules();
    this.#position = position;
    this.#filter();
    this.onOpen();
  }

  get #last() {
    return this.#story.frames.length - 1;
  }

  #offerRules() {
    const rules = ['', ...new Set(this.#story.frames.slice(1).map(frame => frame.rule))];
    if (!rules.includes(this.#rule)) this.#rule = '';
    setChildren(this.#rules, dropDown('Rule', rules.map(rule => rule || 'All rules'), rules.indexOf(this.#rule), chosen => {
      this.#rule = rules[chosen];
      this.#filter();
    }));
  }

  /** A second click lets the object go. */
  #pick(object) {
    const {label, name = label} = data.model.objects[object];
    this.#search.value = object === this.#picked ? '' : objectsCalled(label, this.#story).length === 1 ? label : name;
    this.#filter();
  }

  #filter() {
    const query = this.#search.value.trim();
    const isFiltered = Boolean(query || this.#rule);
    const called = objectsCalled(query, this.#story);
    this.#picked = called.find(object => labelOf(object) === query) ?? called[0] ?? null;
    this.#listed = isFiltered ? findSteps(this.#story, query, this.#rule) : [...this.#story.frames.keys()];
    this.#found.hidden = !isFiltered;
    setChildren(this.#found, `${formatNumber(this.#listed.length)} of ${plural(this.#last, 'step')} `,
      html('button', {type: 'button', class: 'link-to', onclick: () => this.#clear()}, 'Show all'));
    this.#list.load(this.#story.plan, this.planIndex + 1, this.#listed);
    this.#jump(this.#position);
  }

  #clear() {
    this.#search.value = this.#rule = '';
    this.#offerRules();
    this.#filter();
  }

  #jump(position) {
    this.#setPlaying(false);
    this.#show(position);
  }

  #show(wanted) {
    const {plan} = this.#story;
    const position = this.#position = this.#slider.value = Math.max(0, Math.min(wanted, this.#last));
    this.#counter.textContent = `${formatNumber(position)} / ${formatNumber(plan.length)}`;
    this.#backButtons.forEach(button => button.setAttribute('aria-disabled', position === 0));
    this.#forwardButtons.forEach(button => button.setAttribute('aria-disabled', position === this.#last));
    setChildren(this.#detail, position === 0 ? describeStart(plan) : describeFrame(plan.frames[position]));
    this.#followers.forEach(follower => follower.show(position));
    this.#stage.show(position, this.#picked);
    this.#list.select(position);
    this.#remember();
    if (position === this.#last) this.#setPlaying(false);
  }

  #remember() {
    writeAddress({plan: this.planIndex + 1, step: this.#position, view: this.#stage.view, find: this.#search.value.trim(), rule: this.#rule});
  }

  #setPlaying(playing) {
    clearInterval(this.#timer);
    this.#timer = playing ? setInterval(() => this.#show(this.#position + 1), MILLIS_PER_STEP) : null;
    this.#playButton.title = this.#playButton.ariaLabel = playing ? 'Pause' : 'Play';
    this.#playButton.querySelector('path').setAttribute('d', playing ? ICONS.pause : ICONS.play);
    if (playing) this.#show(this.#position === this.#last ? 0 : this.#position + 1);
  }

  /** Returns the nearest listed position in a direction, or else the present one. */
  #nextListed(direction) {
    return (direction > 0 ? this.#listed.find(each => each > this.#position) : this.#listed.findLast(each => each < this.#position))
      ?? this.#position;
  }

  /** Only a search box keeps keys to itself: letters always, and the arrows while it has text. */
  #onKey(event) {
    const {key, target} = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const isTyping = target.matches('[type=search]');
    const inList = target === this.#search || this.#list.element.contains(target);
    const move = !event.shiftKey && !(isTyping && target.value) && {ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity}[key];
    if (move) this.#jump(this.#position + move);
    else if (inList && (key === 'ArrowDown' || (key === 'Enter' && isTyping))) this.#jump(this.#nextListed(1));
    else if (inList && key === 'ArrowUp') this.#jump(this.#nextListed(-1));
    else if (key === 'Escape' && (!isTyping || target === this.#search)) this.#clear();
    else if (key === '/' && !isTyping) this.#search.focus();
    else if (key.toLowerCase() === 'p' && !isTyping) this.#setPlaying(!this.#timer);
    else return;
    event.preventDefault();
  }
}
