// Why there is no plan.

const codeList = (lines, tag = 'ul') => html(tag, {class: 'lines'}, lines.map(line => html('li', {}, html('code', {}, line))));

const describeFinding = ({name, elements}) => html('div', {class: 'reason'}, html('h3', {}, name), codeList(elements));

const describeBlock = ({constraint, rule, count, examples}) => html('div', {class: 'reason'},
  html('p', {}, html('b', {}, constraint), ' blocked ', html('b', {}, rule), count === 1 ? ' once' : ` ${plural(count, 'time')}`),
  codeList(examples));

function reasonCards({brokenInInput, nearestSteps, unmetGoals, blocksInNearest, blocks, neverMatched, reasons}) {
  const section = (title, entries, ...content) => entries.length > 0 && card(title, content);
  return [
    section('The input already breaks these constraints', brokenInInput,
      brokenInInput.map(describeFinding), html('p', {class: 'muted'}, 'Mend the model, or relax the constraints.')),
    section('Why no plan can exist', reasons, reasons.map(reason => html('p', {}, reason))),
    section('Goals left unmet in the nearest state', unmetGoals, unmetGoals.map(describeFinding),
      nearestSteps.length === 0
        ? html('p', {class: 'muted'}, 'No state that was reached comes nearer than the input.')
        : html('details', {}, html('summary', {}, `${plural(nearestSteps.length, 'step')} to that state`), codeList(nearestSteps, 'ol'))),
    section('What blocks the way from there', blocksInNearest, blocksInNearest.map(describeBlock)),
    section('What blocked steps in the whole search', blocks, blocks.map(describeBlock)),
    section('Rules that never matched', neverMatched, codeList(neverMatched)),
  ];
}

function explanationSection(explanation) {
  const meaning = explanation.brokenInInput.length > 0 ? 'breaks a constraint' : 'named by an unmet goal';
  const legend = [['marked', meaning], ['involved', 'in the way']];
  const view = viewport(legend.filter(([kind]) => explanation.frame[kind].length > 0));
  view.show([explanation.frame], 0);
  return html('div', {class: 'columns explanation'},
    html('div', {class: 'reasons'}, reasonCards(explanation)),
    card('The input model', view.element));
}
