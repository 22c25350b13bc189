// Builds elements. Strings always become text nodes, never markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value);
  }
  return setChildren(element, children);
}

/** Replaces the children. Lists are flattened, and false, null and undefined are skipped. */
function setChildren(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child !== false && child != null) element.append(child);
  }
  return element;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

const numberFormat = new Intl.NumberFormat('en', {maximumFractionDigits: 4, maximumSignificantDigits: 4,
  roundingPriority: 'morePrecision'});
const formatNumber = value => numberFormat.format(Number(value) + 0);
const plural = (count, noun) => `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
const formatTime = seconds => seconds < 1 ? `${Math.ceil(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;

const card = (title, ...children) => html('section', {class: 'card padded'}, html('h2', {}, title), children);

const iconButton = (label, icon, onclick) =>
  html('button', {type: 'button', class: 'icon', title: label, 'aria-label': label, onclick},
    svg('svg', {viewBox: '0 0 16 16', 'aria-hidden': true}, svg('path', {d: icon})));

function dropDown(label, options, selected, onChoose) {
  const select = html('select', {'aria-label': label, onchange: () => onChoose(select.selectedIndex)},
    options.map(option => html('option', {}, option)));
  select.selectedIndex = selected;
  return select;
}

/** Fills the page. The tone is good, warn or bad, and figures are pairs of a name and a value. */
function showPage({title, badge, tone, headline, note, figures}, ...sections) {
  document.title = `${title} · Cairn`;
  setChildren(document.querySelector('main'),
    html('header', {},
      html('div', {},
        html('p', {class: 'muted'}, title),
        html('div', {class: 'row'}, html('h1', {}, headline), html('span', {class: `badge ${tone}`}, badge)),
        html('p', {class: 'muted'}, note)),
      html('dl', {class: 'figures'},
        figures.map(([name, value]) => html('div', {}, html('dt', {}, name), html('dd', {}, value))))),
    sections);
}
