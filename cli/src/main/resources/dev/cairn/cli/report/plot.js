// Line and scatter plots that follow the width of their place.

const PLOT_HEIGHT = 250;
const PLOT_MARGIN = {top: 12, right: 22, bottom: 42, left: 72};

/** Returns round ticks around the values, and a function from a value to a pixel. */
function axis(values, fromPixel, toPixel, mostTicks) {
  let low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  let high = values.reduce((a, b) => Math.max(a, b), low);
  if (high - low <= Math.abs(high) * 1e-9) {
    const room = Math.abs(high) / 10 || 1;
    [low, high] = [low - room, high + room];
  }
  const rough = Math.max((high - low) / mostTicks, values.every(Number.isInteger) ? 1 : 0);
  const step = [1, 2, 5, 10].map(n => n * 10 ** Math.floor(Math.log10(rough))).find(n => n >= rough);
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  return {
    ticks: Array.from({length: last - first + 1}, (_, i) => (first + i) * step),
    pixel: value => fromPixel + (value / step - first) / (last - first) * (toPixel - fromPixel),
  };
}

function plotDot({title, onPick, picked}, cx, cy) {
  const pickable = onPick && {
    role: 'button', tabindex: 0, 'aria-label': title, 'aria-pressed': picked, onclick: onPick,
    onkeydown: event => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      onPick();
    },
  };
  return svg('circle', {class: 'dot', cx, cy, r: onPick ? 6.5 : 3.5, ...pickable}, svg('title', {}, title));
}

function drawPlot({xLabel, yLabel, lines = [], dots = []}, width) {
  const isFinitePoint = point => Number.isFinite(point.x) && Number.isFinite(point.y);
  const points = [...lines.flat(), ...dots].filter(isFinitePoint);
  const {top, left} = PLOT_MARGIN;
  const [right, bottom] = [width - PLOT_MARGIN.right, PLOT_HEIGHT - PLOT_MARGIN.bottom];
  const x = axis(points.map(point => point.x), left, right, Math.max(2, width / 110));
  const y = axis(points.map(point => point.y), bottom, top, 5);
  const text = (at, anchor, content) => svg('text', {transform: at, 'text-anchor': anchor}, content);
  return svg('svg', {width, height: PLOT_HEIGHT, role: 'group', 'aria-label': `${yLabel} against ${xLabel}`},
    x.ticks.map(tick => [
      svg('path', {class: 'grid', d: `M${x.pixel(tick)} ${top}V${bottom}`}),
      text(`translate(${x.pixel(tick)} ${bottom + 18})`, 'middle', formatNumber(tick))]),
    y.ticks.map(tick => [
      svg('path', {class: 'grid', d: `M${left} ${y.pixel(tick)}H${right}`}),
      text(`translate(${left - 10} ${y.pixel(tick) + 4})`, 'end', formatNumber(tick))]),
    text(`translate(${(left + right) / 2} ${PLOT_HEIGHT - 4})`, 'middle', xLabel),
    text(`translate(12 ${(top + bottom) / 2}) rotate(-90)`, 'middle', yLabel),
    lines.map(line => svg('polyline', {class: 'series',
      points: line.filter(isFinitePoint).map(point => `${x.pixel(point.x)},${y.pixel(point.y)}`).join(' ')})),
    dots.filter(isFinitePoint).map(dot => plotDot(dot, x.pixel(dot.x), y.pixel(dot.y))),
    // A ring on top, since other dots may cover the picked one.
    points.filter(point => point.picked).map(dot => svg('circle', {class: 'ring', cx: x.pixel(dot.x), cy: y.pixel(dot.y), r: 10})));
}

/**
 * Makes a plot of what describe() returns: {xLabel, yLabel, lines: [[{x, y}]], dots: [{x, y, title}]}.
 * A dot with onPick and picked is a button.
 */
function plot(describe) {
  const element = html('div', {class: 'plot'});
  let drawnWidth = 0;
  function redraw() {
    const dots = () => [...element.querySelectorAll('.dot')];
    const focused = dots().indexOf(document.activeElement);
    drawnWidth = element.clientWidth;
    if (drawnWidth > 0) setChildren(element, drawPlot(describe(), drawnWidth));
    dots()[focused]?.focus({preventScroll: true});
  }
  element.style.height = `${PLOT_HEIGHT}px`;
  new ResizeObserver(() => element.clientWidth !== drawnWidth && redraw()).observe(element);
  return {element, redraw};
}
