import { byId, optionsOf, prose, setUpTabs } from './dom.js';
import { Editor } from './editor.js';
import { Engine } from './engine/engine.js';
import type { Cause, Outcome, Report } from './engine/messages.js';
import { EXAMPLES, FIRST_STATE } from './examples.js';
import { FileBar } from './file-bar.js';
import { componentsView } from './panels/components.js';
import { ConfigPanel } from './panels/config.js';
import { findingsView } from './panels/findings.js';
import { RulesPanel } from './panels/rules.js';
import { hashOf, openCode, PARSERS, stateOf, type State } from './state.js';

/** Browsers limit how often the address may change. */
const LINK_DELAY_MS = 400;
const BROKEN_LINK = 'This link is incomplete or damaged, so the page shows its own example.';

let state = FIRST_STATE;
let linkTimer: ReturnType<typeof setTimeout> | undefined;
let isLinkBroken = false;

const examples = byId('examples') as HTMLSelectElement;
const parser = byId('parser') as HTMLSelectElement;
const editor = new Editor(byId('editor'), (code) =>
  update({ files: state.files.map((file) => (file.name === state.filename ? { ...file, code } : file)) }),
);
const fileBar = new FileBar(byId('files'), update);
const rules = new RulesPanel(byId('rules'), (change) => update({ config: change(state.config) }));
const config = new ConfigPanel(byId('config'), (written) => update({ config: written }));
const engine = new Engine({ catalogue: (catalogue) => rules.list(catalogue), outcome: show });

async function saveLink(): Promise<void> {
  const saved = state;
  const hash = await hashOf(saved);
  if (state === saved) history.replaceState(null, '', hash);
}

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  isLinkBroken = false;
  editor.open(state.filename, openCode(state));
  fileBar.show(state);
  if (change.parser) byId('status').textContent = `Loading the ${(parser.value = change.parser)} parser…`;
  config.show(state.config);
  byId('findings').ariaBusy = 'true';
  engine.lint(state);
  clearTimeout(linkTimer);
  linkTimer = setTimeout(saveLink, LINK_DELAY_MS);
}

function load(loaded: State): void {
  update(loaded);
  // The address holds this state already, or a damaged one that the user may want to look at.
  clearTimeout(linkTimer);
}

async function followLink(): Promise<void> {
  const linked = await stateOf(location.hash);
  load(linked ?? FIRST_STATE);
  isLinkBroken = !linked;
}

/** In a new entry of the history, so that Back returns to what was there. */
async function goTo(hash: string): Promise<void> {
  await saveLink();
  location.hash = hash;
}

function visit(cause: Cause): void {
  update({ filename: cause.filename });
  editor.reveal(cause);
}

function showCounts(report: Report | null): void {
  const counts = {
    findings: report?.findings.length,
    components: report?.candidates?.filter(({ verdict }) => verdict === 'component').length,
    rules: report && Object.values(report.severities).filter(Boolean).length,
  };
  for (const [tab, count] of Object.entries(counts)) byId(`${tab}-count`).textContent = String(count ?? '');
}

function show(outcome: Outcome): void {
  const report = 'report' in outcome ? outcome.report : null;
  const problem = 'problem' in outcome ? outcome.problem : isLinkBroken ? BROKEN_LINK : '';
  byId('problem').replaceChildren(...prose(problem));
  byId('problem').hidden = !problem;
  byId('status').textContent = report
    ? `Linted in ${report.milliseconds.toFixed(1)} ms with the ${state.parser} parser.`
    : 'Not linted.';
  byId('findings').replaceChildren(...(report ? findingsView(report, editor, visit) : []));
  byId('components').replaceChildren(...(report ? componentsView(report, editor) : []));
  byId('findings').ariaBusy = 'false';
  showCounts(report);
  fileBar.count(report);
  editor.underline(report);
  if (report) rules.show(state.config, report);
}

async function copyLink(): Promise<void> {
  await saveLink();
  try {
    await navigator.clipboard.writeText(location.href);
    byId('share').textContent = 'Copied';
    setTimeout(() => (byId('share').textContent = 'Copy link'), 1500);
  } catch {
    byId('status').textContent = 'The browser gives no access to the clipboard. The link is in the address bar.';
  }
}

examples.append(...optionsOf(EXAMPLES.keys()));
parser.append(...optionsOf(PARSERS));
examples.onchange = async () => {
  const example = EXAMPLES.get(examples.value);
  examples.selectedIndex = 0;
  if (example) await goTo(await hashOf(example));
};
parser.onchange = () => update({ parser: PARSERS[parser.selectedIndex] });
byId('share').onclick = copyLink;
byId('reset').onclick = () => goTo('');
setUpTabs(Array.from(document.querySelectorAll<HTMLElement>('[role=tab]')));
addEventListener('hashchange', followLink);
await followLink();
