// Shows drawings: fits them, zooms, and scrolls to what is highlighted.

const SCALE = {least: 0.1, legible: 0.6, natural: 1.15, most: 3, step: 1.3};
const HIGHLIGHTS = ['.object:is(.added, .removed, .changed, .marked), .link:not(.kept)', '.object.involved', '.object'];

/** The legend is a list of pairs: a highlight's class and its meaning. */
function viewport(story, legend) {
  const canvas = html('div', {class: 'canvas', tabindex: 0, role: 'group', 'aria-label': 'Drawing'});
  const scope = html('span', {class: 'scope'});
  let drawing = null;
  let chosenScale = null;
  let scale = 1;

  function fittingScale() {
    const {width, height} = drawing.viewBox.baseVal;
    return Math.min((canvas.offsetWidth - 2) / width, (canvas.offsetHeight - 2) / height, SCALE.natural);
  }

  function revealHighlight() {
    const target = HIGHLIGHTS.map(selector => drawing.querySelector(selector)).find(Boolean);
    if (!target) return;
    const [box, frame] = [target, canvas].map(each => each.getBoundingClientRect());
    const offset = (from, to) => box[from] >= frame[from] && box[to] <= frame[to]
      ? 0 : (box[from] + box[to] - frame[from] - frame[to]) / 2;
    canvas.scrollBy(offset('left', 'right'), offset('top', 'bottom'));
  }

  function resize() {
    if (!drawing) return;
    scale = chosenScale?.() ?? Math.max(fittingScale(), SCALE.legible);
    drawing.setAttribute('width', drawing.viewBox.baseVal.width * scale);
    drawing.setAttribute('height', drawing.viewBox.baseVal.height * scale);
    revealHighlight();
  }

  function choose(newScale) {
    chosenScale = newScale;
    resize();
  }

  function zoom(factor) {
    const target = Math.min(SCALE.most, Math.max(SCALE.least, scale * factor));
    choose(() => target);
  }

  function show(position) {
    const {scrollLeft, scrollTop} = canvas;
    drawing = drawFrame(story, position);
    const isPart = data.model.scenes[story.frames[position].scene]?.hidden.length > 0;
    scope.textContent = isPart ? 'Part of the model; +n counts links not drawn' : '';
    setChildren(canvas, drawing?.querySelector('.object') ? drawing : html('p', {class: 'muted'},
      drawing ? 'There is nothing to draw here.' : 'This step is not drawn, to keep the report small.'));
    resize();
    canvas.scrollTo(scrollLeft, scrollTop);
    if (drawing) revealHighlight();
  }

  new ResizeObserver(resize).observe(canvas, {box: 'border-box'});
  const element = html('figure', {class: 'viewport'}, canvas,
    html('figcaption', {class: 'row muted'},
      legend.map(([kind, meaning]) => html('span', {class: `key ${kind}`}, meaning)),
      scope,
      html('div', {class: 'zoom'},
        iconButton('Zoom out', 'M3 8h10', () => zoom(1 / SCALE.step)),
        iconButton('Zoom in', 'M3 8h10M8 3v10', () => zoom(SCALE.step)),
        iconButton('Fit', 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4', () => choose(fittingScale)))));
  return {element, show};
}
