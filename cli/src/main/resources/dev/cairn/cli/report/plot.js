// Line and scatter plots that follow the width of their place.

const PLOT_HEIGHT = 250;
const PLOT_MARGIN = {top: 12, right: 22, bottom: 42, left: 34};
const TICK_COLUMN_WIDTH = 7.7;
/** A finger hits a dot from this many pixels away. */
const DOT_REACH = 28;
const SERIES_COLOURS = ['--accent', '--warn', '--good', '--bad', '--muted'];

const seriesColour = i => `var(${SERIES_COLOURS[i % SERIES_COLOURS.length]})`;

/** Returns round ticks around the values, and a function from a value to a pixel. */
function axis(values, fromPixel, toPixel, mostTicks) {
  let low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  let high = values.reduce((a, b) => Math.max(a, b), low);
  if (high - low <= Math.abs(high) * 1e-12) {
    const room = Math.abs(high) / 10 || 1;
    [low, high] = [low - room, high + room];
  }
  const rough = Math.max((high - low) / mostTicks, values.every(Number.isInteger) ? 1 : 0);
  const step = [1, 2, 5, 10].map(n => n * 10 ** Math.floor(Math.log10(rough))).find(n => n >= rough);
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  const ticks = Array.from({length: last - first + 1}, (_, i) => Number(((first + i) * step).toPrecision(15)));
  const labels = ticks.map(tick => formatNumber(tick, [tick - step / 10, tick + step / 10]));
  return {
    ticks,
    labels,
    widest: Math.max(...labels.map(label => label.length)) * TICK_COLUMN_WIDTH,
    value: pixel => (first + (pixel - fromPixel) / (toPixel - fromPixel) * (last - first)) * step,
    pixel: value => fromPixel + (value / step - first) / (last - first) * (toPixel - fromPixel),
  };
}

function plotDot({title, onPick, picked}, cx, cy) {
  const pickable = onPick && {
    role: 'button', tabindex: 0, 'aria-label': title, 'aria-pressed': picked,
    onkeydown: event => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      onPick();
    },
  };
  return svg('circle', {class: 'dot', cx, cy, r: onPick ? 6.5 : 3.5, ...pickable}, svg('title', {}, title));
}

function drawPlot({xLabel, yLabel, lines = [], dots = [], band = [], dividers = []}, width) {
  const isFinitePoint = point => Number.isFinite(point.x) && Number.isFinite(point.y);
  const points = [...lines.flat(), ...dots].filter(isFinitePoint);
  const [top, bottom] = [PLOT_MARGIN.top, PLOT_HEIGHT - PLOT_MARGIN.bottom];
  const y = axis([...points.map(point => point.y), ...band], bottom, top, 5);
  const left = PLOT_MARGIN.left + y.widest;
  const across = (right, room) => axis(points.map(point => point.x), left, right, Math.max(2, (right - left) / room));
  const {widest} = across(width, 90);
  const right = width - Math.max(PLOT_MARGIN.right, widest / 2);
  const x = across(right, Math.max(70, 1.6 * widest));
  const text = (at, anchor, content) => svg('text', {transform: at, 'text-anchor': anchor}, content);
  const picture = svg('svg', {width, height: PLOT_HEIGHT, role: 'group', 'aria-label': `${yLabel} against ${xLabel}`},
    band.length > 0 && svg('rect', {class: 'band', x: left, width: Math.max(0, right - left),
      y: y.pixel(band[1]), height: Math.max(1, y.pixel(band[0]) - y.pixel(band[1]))}),
    x.ticks.map((tick, i) => [
      svg('path', {class: 'grid', d: `M${x.pixel(tick)} ${top}V${bottom}`}),
      text(`translate(${x.pixel(tick)} ${bottom + 18})`, 'middle', x.labels[i])]),
    y.ticks.map((tick, i) => [
      svg('path', {class: 'grid', d: `M${left} ${y.pixel(tick)}H${right}`}),
      text(`translate(${left - 8} ${y.pixel(tick) + 4})`, 'end', y.labels[i])]),
    dividers.map(each => svg('path', {class: 'divider', d: `M${x.pixel(each)} ${top}V${bottom}`})),
    text(`translate(${(left + right) / 2} ${PLOT_HEIGHT - 4})`, 'middle', xLabel),
    text(`translate(12 ${(top + bottom) / 2}) rotate(-90)`, 'middle', yLabel),
    lines.map((line, i) => svg('polyline', {class: 'series', style: `stroke: ${seriesColour(i)}`,
      points: line.filter(isFinitePoint).map(point => `${x.pixel(point.x)},${y.pixel(point.y)}`).join(' ')})),
    dots.filter(isFinitePoint).map(dot => plotDot(dot, x.pixel(dot.x), y.pixel(dot.y))),
    // A ring on top, since other dots may cover the picked one.
    points.filter(point => point.picked).map(dot => svg('circle', {class: 'ring', cx: x.pixel(dot.x), cy: y.pixel(dot.y), r: 10})));
  return {picture, x, y};
}

/**
 * Makes a plot of what describe() returns: {xLabel, yLabel, lines: [[{x, y}]], dots: [{x, y, title}], band: [low, high],
 * dividers: [x], onPickX}. A tap near a dot shows its title. A dot with onPick and picked is a button.
 */
function plot(describe) {
  const area = html('div', {style: `height: ${PLOT_HEIGHT}px`, onclick: tap});
  const readout = html('p', {class: 'readout', 'aria-live': 'polite'});
  const cursor = svg('path', {class: 'cursor'});
  let [drawnWidth, content, drawn, marked] = [0, null, null, null];

  function tap(event) {
    const {left, top} = area.getBoundingClientRect();
    const [across, down] = [event.clientX - left, event.clientY - top];
    const gap = dot => Math.hypot(drawn.x.pixel(dot.x) - across, drawn.y.pixel(dot.y) - down);
    const [nearest] = (content.dots ?? []).filter(dot => gap(dot) <= DOT_REACH).sort((a, b) => gap(a) - gap(b));
    if (nearest) readout.textContent = nearest.title;
    nearest?.onPick?.();
    content.onPickX?.(drawn.x.value(across));
  }

  function mark(x) {
    marked = x;
    if (drawn && x !== null) cursor.setAttribute('d', `M${drawn.x.pixel(x)} ${PLOT_MARGIN.top}V${PLOT_HEIGHT - PLOT_MARGIN.bottom}`);
  }

  function redraw() {
    const dots = () => [...area.querySelectorAll('.dot')];
    const focused = dots().indexOf(document.activeElement);
    drawnWidth = area.clientWidth;
    if (drawnWidth === 0) return;
    content = describe();
    drawn = drawPlot(content, drawnWidth);
    drawn.picture.append(cursor);
    setChildren(area, drawn.picture);
    readout.textContent = content.dots?.find(dot => dot.picked)?.title ?? '';
    mark(marked);
    dots()[focused]?.focus({preventScroll: true});
  }

  new ResizeObserver(() => area.clientWidth !== drawnWidth && redraw()).observe(area);
  return {element: html('div', {class: 'plot'}, area, readout), redraw, mark};
}
