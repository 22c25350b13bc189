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
  const content = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child !== false && child !== null && child !== undefined) content.append(child);
  }
  element.replaceChildren(content);
  return element;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

const USUAL_DIGITS = 6;
// Further digits are mostly the noise of binary fractions.
const MOST_DIGITS = 13;
const numberFormats = Array.from({length: 17}, (_, i) => new Intl.NumberFormat('en', {maximumSignificantDigits: i + 1}));
const wholeFormat = new Intl.NumberFormat('en', {maximumFractionDigits: 0});

/** Keeps all the whole digits, and as many others as tell the value from a whole number and from its neighbours. */
function formatNumber(value, neighbours = []) {
  const number = Number(value) + 0;
  if (Number.isInteger(number) && Math.abs(number) < 1e21) return wholeFormat.format(number);
  if (!Number.isFinite(number)) return Number.isNaN(number) ? 'no value' : wholeFormat.format(number);
  const rounded = (each, digits) => Number(each.toPrecision(digits));
  const others = [Math.round(number), ...neighbours].filter(other => rounded(other, MOST_DIGITS) !== rounded(number, MOST_DIGITS));
  let digits = Math.min(MOST_DIGITS, Math.max(USUAL_DIGITS, Math.floor(Math.log10(Math.abs(number))) + 3));
  while (others.some(other => rounded(other, digits) === rounded(number, digits))) digits++;
  if (Math.abs(number) < 1e-6 || Math.abs(number) >= 1e21) return rounded(number, digits).toExponential();
  return numberFormats[Math.min(16, Math.max(digits - 1, Math.floor(Math.log10(Math.abs(number)))))].format(number);
}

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
