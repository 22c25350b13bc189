// Draws links along their routes, with labels where there is room.

const CORNER_RADIUS = 14;
const LINK_LABEL = {columnWidth: 6.2, height: 11, shares: [0.5, 0.35, 0.65, 0.2, 0.8]};

const between = ([x, y], [toX, toY], share) => [x + (toX - x) * share, y + (toY - y) * share];
const distance = ([x, y], [toX, toY]) => Math.hypot(toX - x, toY - y);
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function roundedPath(route) {
  const towards = (bend, next) => between(bend, next, Math.min(0.5, CORNER_RADIUS / distance(bend, next)));
  const corners = route.slice(1, -1).map((bend, i) => `L${towards(bend, route[i])}Q${bend} ${towards(bend, route[i + 2])}`);
  return `M${route[0]}${corners.join('')}L${route.at(-1)}`;
}

/** Returns places for a label on the longest stretch of a route, best first. */
function labelPlaces(text, route) {
  const [start, end] = route.slice(1).map((point, i) => [route[i], point])
    .reduce((longest, stretch) => distance(...stretch) > distance(...longest) ? stretch : longest);
  const [width, height] = [text.length * LINK_LABEL.columnWidth, LINK_LABEL.height];
  return LINK_LABEL.shares.map(share => between(start, end, share))
    .map(([x, y]) => ({x: x - width / 2, y: y - height / 2, width, height}));
}

/** A changed link always has a label, and others only if it covers nothing that is taken. */
function drawLinkLabel({name, route, status}, taken) {
  const text = {added: '+', removed: '−', kept: ''}[status] + name;
  const places = labelPlaces(text, route);
  const place = places.find(each => !taken.some(other => overlap(each, other))) ?? (status !== 'kept' && places[0]);
  if (!place) return null;
  taken.push(place);
  return svg('text', {class: `link-label ${status}`, x: place.x + place.width / 2, y: place.y + place.height - 2}, text);
}

function drawLink({from, name, to, contains, route, status}) {
  return svg('path', {class: `link ${status}`, d: roundedPath(route), 'marker-end': `url(#arrow-${status})`,
    'marker-start': contains ? `url(#diamond-${status})` : 'none'},
  svg('title', {}, `${labelOf(from)} ${name} ${labelOf(to)}`));
}

function markers() {
  const marker = (name, status, refX, d) => svg('marker', {id: `${name}-${status}`, class: status, refX, refY: 4,
    markerWidth: 10, markerHeight: 8, markerUnits: 'userSpaceOnUse', orient: 'auto'}, svg('path', {d}));
  return svg('defs', {}, ['kept', 'added', 'removed'].map(status =>
    [marker('arrow', status, 7, 'M0 0L8 4L0 8z'), marker('diamond', status, 0, 'M0 4L5 .5L10 4L5 7.5z')]));
}

/** Changed links get the first choice of places for their labels, and lie on top. */
function drawLinks(routes, objects, boxes, {before, after}) {
  const links = routes.map(link => {
    const [from, to] = [objects[link.from], objects[link.to]];
    return {...link, from, to, status: fate(before.hasLink(from, link.name, to), after.hasLink(from, link.name, to))};
  }).filter(link => link.status).sort((a, b) => Number(a.status === 'kept') - Number(b.status === 'kept'));
  const taken = [...boxes];
  return [markers(), links.map(drawLink).reverse(), links.map(link => drawLinkLabel(link, taken))];
}
