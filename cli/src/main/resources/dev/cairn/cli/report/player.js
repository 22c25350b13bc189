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
  #position = 0;
  #timer = null;
  #list = stepList(position => this.#jump(position));
  #view = viewport(STEP_LEGEND);
  #detail = html('div', {class: 'detail', 'aria-live': 'polite'});
  #counter = html('span', {class: 'counter'});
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

  element = html('section', {class: 'card player', 'aria-label': 'Plan'},
    html('div', {class: 'choice'},
      data.plans.length > 1 ? this.#chooser : html('h2', {}, 'Plan')),
    html('div', {class: 'controls'}, this.#backButtons, this.#playButton, this.#forwardButtons, this.#slider, this.#counter),
    this.#list.element,
    html('div', {class: 'stage'}, this.#detail, this.#view.element));

  constructor() {
    document.addEventListener('keydown', event => this.#onKey(event));
  }

  open(index) {
    this.planIndex = this.#chooser.selectedIndex = index;
    this.#slider.max = this.#last;
    this.#list.load(data.plans[index], index + 1);
    this.#jump(0);
    this.onOpen();
  }

  get #last() {
    return data.plans[this.planIndex].frames.length - 1;
  }

  #jump(position) {
    this.#setPlaying(false);
    this.#show(position);
  }

  #show(wanted) {
    const plan = data.plans[this.planIndex];
    const position = this.#position = this.#slider.value = Math.max(0, Math.min(wanted, this.#last));
    this.#counter.textContent = `${formatNumber(position)} / ${formatNumber(plan.length)}`;
    this.#backButtons.forEach(button => button.setAttribute('aria-disabled', position === 0));
    this.#forwardButtons.forEach(button => button.setAttribute('aria-disabled', position === this.#last));
    setChildren(this.#detail, position === 0 ? describeStart(plan) : describeFrame(plan.frames[position]));
    this.#list.select(position);
    this.#view.show(plan.frames, position);
    if (position === this.#last) this.#setPlaying(false);
  }

  #setPlaying(playing) {
    clearInterval(this.#timer);
    this.#timer = playing ? setInterval(() => this.#show(this.#position + 1), MILLIS_PER_STEP) : null;
    this.#playButton.title = this.#playButton.ariaLabel = playing ? 'Pause' : 'Play';
    this.#playButton.querySelector('path').setAttribute('d', playing ? ICONS.pause : ICONS.play);
    if (playing) this.#show(this.#position === this.#last ? 0 : this.#position + 1);
  }

  #onKey(event) {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.target.matches('select, input')) return;
    const inList = this.#list.element.contains(event.target) && {ArrowUp: -1, ArrowDown: 1};
    const move = {ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity, ...inList}[event.key];
    if (move) this.#jump(this.#position + move);
    else if (event.key.toLowerCase() === 'p') this.#setPlaying(!this.#timer);
    else return;
    event.preventDefault();
  }
}
