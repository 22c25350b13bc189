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

/** Returns the explanation with labels for the names in its texts. */
function relabelled(explanation, story) {
  const lines = texts => texts.map(text => relabel(text, story));
  const findings = all => all.map(finding => ({...finding, elements: lines(finding.elements)}));
  const blocks = all => all.map(block => ({...block, examples: lines(block.examples)}));
  const {brokenInInput, unmetGoals, blocksInNearest, nearestSteps, reasons} = explanation;
  return {...explanation, brokenInInput: findings(brokenInInput), unmetGoals: findings(unmetGoals), reasons: lines(reasons),
    blocksInNearest: blocks(blocksInNearest), blocks: blocks(explanation.blocks), nearestSteps: lines(nearestSteps)};
}

/** The last frame of its path is the state that the explanation speaks of. */
function explanationSection(explanation) {
  const story = new Story(explanation.path);
  const last = story.frames.length - 1;
  const meaning = explanation.brokenInInput.length > 0 ? 'breaks a constraint' : 'named by an unmet goal';
  const stage = new Stage([['marked', meaning], ['involved', 'in the way']].filter(([kind]) => story.frames[last][kind].length > 0));
  stage.view = 'drawing';
  stage.load(story);
  stage.show(last, null);
  onObjectPicked(stage.element, object => stage.show(last, object));
  const steps = plural(last - 1, 'step');
  const title = last === 1 ? 'The input model' : last > explanation.path.length ? `The nearest state, after ${steps}` : `The state after ${steps}`;
  return html('div', {class: 'columns explanation'},
    html('div', {class: 'reasons'}, reasonCards(relabelled(explanation, story))),
    card(title, stage.element));
}
