// Draws one frame: its scene, with what differs between the states before and after it highlighted.

// These match the measures in Box.java.
const BOX = {padding: 8, header: 24, row: 15};
const TYPE_HUES = [215, 275, 180, 320, 90, 245, 20, 150];
const CORNER_RADIUS = 14;

const clip = (text, columns) => text.length <= columns ? text : `${text.slice(0, Math.max(0, columns - 1))}…`;

/** Returns added, removed or kept, and null for what is in neither state. */
const fate = (before, after) => before ? (after ? 'kept' : 'removed') : (after ? 'added' : null);

function drawAttribute(object, name, y, {before, after}) {
  const {columns, width} = typeOf(object);
  const [old, now] = [before, after].map(state => state.text(object, name) || '–');
  const changed = old !== now;
  const shownName = clip(name, Math.max(columns >> 1, columns - 1 - (changed ? `${old} → ${now}` : now).length));
  const room = columns - shownName.length - 1;
  const oldText = changed && before.has(object) && clip(old, Math.max((room - 3) >> 1, room - 3 - now.length));
  const edited = after.text(object, name) !== inputState.text(object, name);
  return svg('g', {class: `attribute ${changed ? 'changed' : edited ? 'edited' : ''}`},
    changed && svg('rect', {x: 2, y: y - 11.5, width: width - 4, height: BOX.row, rx: 3}),
    svg('text', {class: 'name', x: BOX.padding, y}, shownName),
    svg('text', {class: 'value', x: width - BOX.padding, y},
      oldText && [svg('tspan', {class: 'old'}, oldText), ' → '],
      clip(now, oldText ? room - 3 - oldText.length : room)));
}

function drawObject(object, [x, y], hiddenLinks, view) {
  const {before, after, involved, marked} = view;
  const status = fate(before.has(object), after.has(object));
  if (!status) return null;
  const {label, name = label, type: typeNumber} = data.model.objects[object];
  const {width, height, columns, rows, attributes, name: typeName} = typeOf(object);
  const changed = status === 'kept' && attributes.some(each => before.text(object, each) !== after.text(object, each));
  const role = marked.has(object) ? 'marked' : changed ? 'changed' : involved.has(object) ? 'involved' : '';
  const shownLabel = clip(label, Math.max(columns - 8, columns - 1 - typeName.length));
  return svg('g', {class: `object ${status} ${role}`, transform: `translate(${x} ${y})`,
    style: `--hue: ${TYPE_HUES[typeNumber % TYPE_HUES.length]}`},
  svg('title', {}, [`${name}: ${typeName}`, ...attributes.map(each => `${each} = ${after.text(object, each)}`)].join('\n')),
  svg('rect', {class: 'body', width, height, rx: 6}),
  svg('rect', {class: 'head', width, height: BOX.header, rx: 6}),
  svg('text', {class: 'label', x: BOX.padding, y: 16}, shownLabel),
  svg('text', {class: 'type', x: width - BOX.padding, y: 16}, clip(typeName, columns - 1 - shownLabel.length)),
  rows.map((row, i) => drawAttribute(object, row, BOX.header + (i + 1) * BOX.row, view)),
  svg('rect', {class: 'outline', width, height, rx: 6}),
  hiddenLinks > 0 && svg('text', {class: 'more', x: width, y: -4},
    svg('title', {}, `${plural(hiddenLinks, 'more link')}, not drawn`), `+${hiddenLinks}`));
}

function roundedPath(route) {
  const towards = ([x, y], [toX, toY]) => {
    const share = Math.min(0.5, CORNER_RADIUS / Math.hypot(toX - x, toY - y));
    return [x + (toX - x) * share, y + (toY - y) * share];
  };
  const corners = route.slice(1, -1).map((bend, i) => `L${towards(bend, route[i])}Q${bend} ${towards(bend, route[i + 2])}`);
  return `M${route[0]}${corners.join('')}L${route.at(-1)}`;
}

function drawLink(link, objects, {before, after}) {
  const [from, to] = [objects[link.from], objects[link.to]];
  const status = fate(before.hasLink(from, link.name, to), after.hasLink(from, link.name, to));
  const sign = {added: '+', removed: '−', kept: ''}[status];
  return status && svg('g', {class: `link ${status}`},
    svg('title', {}, `${labelOf(from)} ${link.name} ${labelOf(to)}`),
    svg('path', {d: roundedPath(link.route), 'marker-end': `url(#arrow-${status})`,
      'marker-start': link.contains ? `url(#diamond-${status})` : 'none'}),
    svg('text', {x: link.label[0], y: link.label[1] + 3}, sign + link.name));
}

function markers() {
  const marker = (name, status, refX, d) => svg('marker', {id: `${name}-${status}`, class: status, refX, refY: 4,
    markerWidth: 10, markerHeight: 8, markerUnits: 'userSpaceOnUse', orient: 'auto'}, svg('path', {d}));
  return svg('defs', {}, ['kept', 'added', 'removed'].map(status =>
    [marker('arrow', status, 7, 'M0 0L8 4L0 8z'), marker('diamond', status, 0, 'M0 4L5 .5L10 4L5 7.5z')]));
}

/** Returns the SVG element of a frame, or null if the frame has no scene. */
function drawFrame(frames, position) {
  const frame = frames[position];
  const scene = data.model.scenes[frame.scene];
  if (!scene) return null;
  const layout = data.model.layouts[scene.layout];
  const view = {
    before: new ModelState(frames, position - 1),
    after: new ModelState(frames, position),
    involved: new Set(frame.arguments?.map(([, value]) => value)),
    marked: new Set(frame.marked),
  };
  const links = layout.links.map(link => drawLink(link, scene.objects, view)).filter(Boolean);
  const isKept = link => link.classList.contains('kept');
  return svg('svg', {class: 'drawing', viewBox: `0 0 ${layout.width} ${layout.height}`, role: 'img',
    'aria-label': position === 0 ? 'The input model' : `The model after step ${position}`},
  markers(), links.filter(isKept), links.filter(link => !isKept(link)),
  scene.objects.map((object, i) => drawObject(object, layout.boxes[i], position > 0 || frame.marked ? scene.hidden[i] : 0, view)));
}
