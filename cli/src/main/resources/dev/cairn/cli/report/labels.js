// What objects are called, and how one is picked.

const labelOf = value => isObject(value) ? data.model.objects[value].label : value ?? 'none';

/** By the names in plan files. Several plans may each create a $1. */
const objectsByName = new Map();
data.model.objects.forEach(({label, name = label}, object) => entry(objectsByName, name, () => []).push(object));

/** Puts labels for the names in a text such as overloaded(host=//@hosts.3). */
const relabel = (text, story) => text.replace(/[^\s,()=;]*[^\s,()=;.:]/g, word => labelOf(story.find(word) ?? word));

/** Shortens a text in the middle, since names often differ at the end. */
function clip(text, columns) {
  const head = Math.max(0, columns >> 1);
  const tail = Math.max(0, columns - 1 - head);
  return text.length <= columns ? text : `${text.slice(0, head)}…${text.slice(text.length - tail)}`;
}

/** Like clip, but keeps the place where the text differs from one that would read the same. */
function clipAmong(text, columns, others) {
  const short = clip(text, columns);
  const twins = others.filter(other => other !== text && clip(other, columns) === short);
  if (twins.length === 0) return short;
  const places = twins.map(twin => text.split('').findIndex((unit, i) => unit !== twin[i])).map(place => place < 0 ? text.length : place);
  const start = Math.max(0, Math.min(...places) - (columns >> 2));
  const end = Math.min(text.length, Math.max(start + columns - 2, Math.max(...places) + 2));
  return `${start > 0 ? '…' : ''}${clip(text.slice(start, end), columns - 2)}${end < text.length ? '…' : ''}`;
}

/** Any element with data-object picks that object when it is clicked. */
const objectLink = value => isObject(value)
  ? html('button', {type: 'button', class: 'link-to', 'data-object': value}, labelOf(value))
  : labelOf(value);

/** Lists values, and holds back all but the first few behind a button. */
function linkList(values, most) {
  const joined = some => some.map((value, i) => [i > 0 && ', ', objectLink(value)]);
  if (values.length <= most + 1) return joined(values);
  const list = html('span', {}, joined(values.slice(0, most)), ' ',
    html('button', {type: 'button', class: 'link-to more', onclick: () => setChildren(list, joined(values))},
      `and ${formatNumber(values.length - most)} more`));
  return list;
}

function onObjectPicked(element, pick) {
  element.addEventListener('click', event => {
    const link = event.target.closest('[data-object]');
    if (link) pick(Number(link.dataset.object));
  });
}
