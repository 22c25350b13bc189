// Draws one frame: its scene, with what differs between the states before and after it highlighted.

// These match the measures in Box.java.
const BOX = {padding: 8, header: 24, row: 15};
const TYPE_HUES = [215, 275, 180, 320, 90, 245, 20, 150];

function drawAttribute(object, name, y, {before, after}) {
  const {columns, width} = typeOf(object);
  const [old, now] = [before, after].map(state => state.text(object, name) || '–');
  const changed = old !== now;
  const shownName = clip(name, Math.max(columns >> 1, columns - 1 - (changed ? `${old} → ${now}` : now).length));
  const room = columns - shownName.length - 1;
  const oldText = changed && before.has(object) && clip(old, Math.max((room - 3) >> 1, room - 3 - now.length));
  const edited = !data.model.objects[object].created && after.edited(object).includes(name);
  return svg('g', {class: `attribute ${changed ? 'changed' : edited ? 'edited' : ''}`},
    changed && svg('rect', {x: 2, y: y - 11.5, width: width - 4, height: BOX.row, rx: 3}),
    svg('text', {class: 'name', x: BOX.padding, y}, shownName),
    svg('text', {class: 'value', x: width - BOX.padding, y},
      oldText && [svg('tspan', {class: 'old'}, oldText), ' → '],
      clip(now, oldText ? room - 3 - oldText.length : room)));
}

function drawObject(object, {x, y}, hiddenLinks, view) {
  const {before, after, involved, marked, labels} = view;
  const status = fate(before.has(object), after.has(object));
  if (!status) return null;
  const {label, name = label, type: typeNumber} = data.model.objects[object];
  const {width, height, columns, rows, attributes, name: typeName} = typeOf(object);
  const changed = status === 'kept' && attributes.some(each => before.text(object, each) !== after.text(object, each));
  const role = marked.has(object) ? 'marked' : changed ? 'changed' : involved.has(object) ? 'involved' : '';
  const shownLabel = clipAmong(label, Math.max(columns - 8, columns - 1 - typeName.length), labels);
  return svg('g', {class: `object ${status} ${role}`, 'data-object': object, transform: `translate(${x} ${y})`,
    style: `--hue: ${TYPE_HUES[typeNumber % TYPE_HUES.length]}`},
  svg('title', {}, [`${name}: ${typeName}`, ...attributes.map(each => `${each} = ${after.text(object, each)}`)].join('\n')),
  svg('rect', {class: 'body', width, height, rx: 6}),
  svg('rect', {class: 'head', width, height: BOX.header, rx: 6}),
  svg('text', {class: 'label', x: BOX.padding, y: 16}, shownLabel),
  svg('text', {class: 'type', x: width - BOX.padding, y: 16}, clip(typeName, columns - 1 - shownLabel.length)),
  rows.map((row, i) => drawAttribute(object, row, BOX.header + (i + 1) * BOX.row, view)),
  svg('rect', {class: 'outline', width, height, rx: 6}),
  hiddenLinks > 0 && svg('text', {class: 'more', x: width + 3, y: 16},
    svg('title', {}, `${plural(hiddenLinks, 'more link')}, not drawn`), `+${hiddenLinks}`));
}

/** Returns the SVG element of a frame, or null if the frame has no scene or no layout. */
function drawFrame(story, position) {
  const frame = story.frames[position];
  const scene = data.model.scenes[frame.scene];
  const layout = data.model.layouts[scene?.layout];
  if (!layout) return null;
  const view = {
    before: story.at(position - 1),
    after: story.at(position),
    labels: scene.objects.map(labelOf),
    involved: new Set(frame.involved ?? frame.arguments?.map(([, value]) => value)),
    marked: new Set(frame.marked),
  };
  const boxes = scene.objects.map((object, i) => {
    const {width, height} = typeOf(object);
    return {x: layout.boxes[i][0], y: layout.boxes[i][1], width, height};
  });
  // The first frame borrows the scene of the first step, whose counts do not apply to it.
  const hidden = frame.rule || frame.marked ? scene.hidden : [];
  return svg('svg', {class: 'drawing', viewBox: `0 0 ${layout.width} ${layout.height}`, role: 'img',
    'aria-label': frame.rule ? `The model after step ${position}` : 'The model'},
  drawLinks(layout.links, scene.objects, boxes, view),
  scene.objects.map((object, i) => drawObject(object, boxes[i], hidden[i], view)));
}
