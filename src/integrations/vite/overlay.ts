// Runs in the browser, as one file. All that comes from the server goes into text nodes, never into markup.
import type { AskEvent, OverlayState, StateEvent } from './overlay-events.js';
import { STYLE } from './overlay-style.js';

interface Hot {
  on(event: StateEvent, listener: (state: OverlayState) => void): void;
  send(event: AskEvent): void;
}

const host = document.createElement('fastreact-overlay');
const shadow = host.attachShadow({ mode: 'open' });
// A constructed sheet needs no nonce under a Content-Security-Policy.
const sheet = new CSSStyleSheet();
sheet.replaceSync(STYLE);
shadow.adoptedStyleSheets = [sheet];

let state: OverlayState = { problem: null, findings: [], errors: 0, warnings: 0 };
/** Null until the user folds or opens the panel. */
let isHiddenByUser: boolean | null = null;

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

const button = (className: string, label: string, onclick: () => void): HTMLElement =>
  Object.assign(element('button', className, label), { onclick });

/** Messages put code between backticks. */
const prose = (className: string, text: string): HTMLElement =>
  element('p', className, ...text.split(/`([^`]+)`/).map((part, i) => (i % 2 ? element('code', '', part) : part)));

function frameLine(line: string): HTMLElement {
  const gutter = line.slice(0, line.indexOf('│') + 1);
  const code = element('span', /\d/.test(gutter) ? '' : 'marks', line.slice(gutter.length));
  return element('div', '', element('span', 'gutter', gutter), code);
}

/** Vite's own route, which lies one level above this script. */
function openInEditor(place: string): void {
  const server = import.meta.url.slice(0, import.meta.url.lastIndexOf('@fastreact/'));
  void fetch(`${server}__open-in-editor?file=${encodeURIComponent(place)}`);
}

function findingView(finding: OverlayState['findings'][number]): HTMLElement {
  const { file, name, line, column, severity, ruleId, message, help, frame } = finding;
  const level = severity === 2 ? 'error' : 'warning';
  const place = button('place', `${name}:${line}:${column}`, () => openInEditor(`${file}:${line}:${column}`));
  const heading = element('div', 'heading', place, element('span', 'level', level));
  if (ruleId) heading.append(element('span', 'rule', ruleId));
  const view = element('article', level, heading, prose('message', message));
  if (frame) view.append(element('pre', '', ...frame.trimEnd().split('\n').map(frameLine)));
  if (help) view.append(prose('help', help));
  return view;
}

function setHidden(hidden: boolean): void {
  isHiddenByUser = hidden;
  render();
}

function render(): void {
  const { problem, findings, errors, warnings } = state;
  if (problem === null && findings.length === 0) return host.remove();
  const level = problem !== null || errors > 0 ? 'error' : 'warning';
  const count = (n: number, noun: string): string[] => (n === 0 ? [] : [`${n} ${noun}${n === 1 ? '' : 's'}`]);
  const counts = [...count(errors, 'error'), ...count(warnings, 'warning')].join(', ') || 'cannot lint';
  if (isHiddenByUser ?? level === 'warning') {
    shadow.replaceChildren(button(`badge ${level}`, `fastreact: ${counts}`, () => setHidden(false)));
  } else {
    const hide = button('', 'Hide', () => setHidden(true));
    hide.title = 'Escape';
    const header = element('header', '', element('strong', '', 'fastreact'), element('span', '', counts), hide);
    const panel = element('section', `panel ${level}`, header, ...findings.map(findingView));
    const more = errors + warnings - findings.length;
    if (problem !== null) panel.append(element('article', '', prose('message', problem)));
    if (more > 0) panel.append(element('footer', '', `The terminal shows ${more} more.`));
    panel.ariaLabel = 'fastreact findings';
    shadow.replaceChildren(panel);
  }
  if (!host.isConnected) document.body.append(host);
}

// The app still gets the key. Listening while it captures works where the app stops the event.
window.addEventListener(
  'keydown',
  ({ key }) => {
    if (key === 'Escape' && host.isConnected && shadow.querySelector('.panel')) setHidden(true);
  },
  { capture: true },
);

(import.meta as { hot?: Hot }).hot?.on('fastreact:state', (next) => {
  // A panel that was hidden comes back for a new error.
  if (isHiddenByUser && (next.errors > state.errors || next.problem !== state.problem)) isHiddenByUser = null;
  state = next;
  render();
});
(import.meta as { hot?: Hot }).hot?.send('fastreact:ask');
