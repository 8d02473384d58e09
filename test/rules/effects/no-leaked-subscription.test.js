import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('fastreact/no-leaked-subscription');

const effect = (body, before = '') =>
  `function Panel({ read, socket, on }) { const box = useRef(null); ${before}\n useEffect(() => { ${body} }, [read]); }`;
const pair = (added, removed, before) =>
  effect(`«window.addEventListener»(${added}); return () => window.removeEventListener(${removed});`, before);

for (const target of ['window.', '', 'document.body.', 'box.current?.', 'socket.', "matchMedia('print')."]) {
  reports(`a listener on \`${target}\``, effect(`«${target}addEventListener»('change', read);`), 'listener');
}
reports(
  'an effect that is only the call',
  "function useKeys(read) { useEffect(() => «document.addEventListener»('keyup', read), [read]); }",
  'listener',
);
reports('a removal of another event', pair("'resize', read", "'scroll', read"), 'listener');
reports('a removal of a copy of the function', pair("'a', () => read()", "'a', () => read()"), 'otherFunction', {
  messages: ['This `a` listener is never removed: `removeEventListener` on line 2 gets a different function.'],
});
reports('two calls of `bind`', pair("'a', read.bind(null)", "'a', read.bind(null)"), 'otherFunction');
reports('a removal of the wrapped function', pair("'a', debounce(read)", "'a', read"), 'otherFunction');
reports(
  'two named functions',
  pair("'a', up", "'a', down", 'function up() {} const down = () => {};'),
  'otherFunction',
);
reports('another `capture`', pair("'a', read, { capture: true }", "'a', read"), 'otherCapture');
reports(
  'another target',
  effect("«window.addEventListener»('a', read); return () => document.removeEventListener('a', read);"),
  'otherTarget',
);
reports(
  'a removal in the body of the effect',
  effect("if (on) «window.addEventListener»('a', read); else window.removeEventListener('a', read);"),
  'listener',
);
reports(
  'a signal that nothing aborts',
  effect("const stop = new AbortController(); «window.addEventListener»('a', read, { signal: stop.signal });"),
  'neverAborted',
);
reports('an interval whose id is dropped', effect('«window.setInterval»(read, 9);'), 'interval');
reports(
  'an interval that is not cleared',
  effect('const id = «setInterval»(read, 9); return () => read();'),
  'interval',
);
reports(
  'an interval that only ends itself',
  effect('const id = «setInterval»(() => clearInterval(id), 9);'),
  'interval',
);
reports('an interval in a ref that nothing clears', effect('box.current = «setInterval»(read, 9);'), 'interval');
reports(
  'an interval in a ref, beside another timer',
  effect('box.current = «setInterval»(read, 9); return () => clearTimeout(on);'),
  'interval',
);
reports('an observer', effect('const seen = new «ResizeObserver»(read); seen.observe(box.current);'), 'observer');
reports('an observer without a name', effect('new «MutationObserver»(read).observe(document.body);'), 'observer');

const accepted = {
  'the same function':
    "window.addEventListener('a', read, true); return () => removeEventListener('a', read, { capture: true });",
  'a cleanup by name':
    "const stop = () => document.removeEventListener('a', read); document.addEventListener('a', read); return stop;",
  'a loop over events':
    'for (const [a, f] of on) window.addEventListener(a, f); return () => on.forEach(([a, g]) => window.removeEventListener(a, g));',
  'a function from a cache':
    "window.addEventListener('a', get(1)); return () => window.removeEventListener('a', get(1));",
  '`once`': "window.addEventListener('a', read, { once: true });",
  'options that cannot be read': "window.addEventListener('a', read, on);",
  'an aborted signal':
    "const stop = new AbortController(); const { signal } = stop; window.addEventListener('a', read, { signal }); return () => stop.abort();",
  'an event that fires once': "window.addEventListener('load', read);",
  'an object of the effect': "const image = new Image(); image.addEventListener('error', read);",
  'an object that the effect keeps in a ref': "box.current = new Audio(); box.current.addEventListener('error', read);",
  'a target that is closed': "socket.addEventListener('message', read); return () => socket.close();",
  'a subscription object': "const sub = socket.addEventListener('change', read); return () => sub.remove();",
  'a helper that removes': "window.addEventListener('a', read); return () => off(window, 'a', read);",
  'a cleared interval': 'let id; if (on) id = setInterval(read, 9); return () => id && clearInterval(id);',
  'an interval that is handed on': 'const id = setInterval(read, 9); return stopping(id);',
  'a list of intervals': 'const ids = on.map((one) => setInterval(one, 9)); return () => ids.forEach(clearInterval);',
  'a cleared ref': 'box.current = setInterval(read, 9); return () => clearInterval(box.current);',
  'a function of the same name': 'const setInterval = read; setInterval(5);',
  'a disconnected observer': 'const seen = new ResizeObserver(read); seen.observe(on); return () => seen.disconnect();',
  'an observer that watches nothing yet': 'box.current = new IntersectionObserver(read);',
};
for (const [title, body] of Object.entries(accepted)) accepts(`accepts ${title}`, effect(body));

accepts(
  'accepts one listener for the life of the page',
  `let ready = false;\n${effect("if (ready) return; ready = true; window.addEventListener('a', track);")}`,
);
accepts('accepts a listener outside an effect', "function start() { window.addEventListener('a', track); }");

const selfEnding = { options: [{ allowSelfEnding: true }] };
const player = (body, list = '[]', name = 'Player') =>
  `function ${name}({ read, outer }) { const box = useRef(null); useEffect(() => { ${body} }, ${list}); return <audio ref={box} />; }`;

for (const [title, code] of Object.entries({
  'an interval that clears itself': effect('const id = setInterval(() => read() && clearInterval(id), 9);'),
  'a listener on the component’s own element': player("const node = box.current; node.addEventListener('play', read);"),
  'an observer of the component’s own element': player('new ResizeObserver(read).observe(box.current);'),
  'a listener of the root component': player("window.addEventListener('online', read);", '[]', 'App'),
})) {
  accepts(`allowSelfEnding accepts ${title}`, code, selfEnding);
}
for (const [title, code, id] of [
  ['each run adds a listener', player("«box.current.addEventListener»('play', read);", '[read]'), 'listener'],
  ['the element is the parent’s', player("«outer.current.addEventListener»('play', read);"), 'listener'],
  ['the page is observed', player('new «ResizeObserver»(read).observe(document.body);'), 'observer'],
  ['the root’s effect runs again', player('«setInterval»(read, 9);', '[read]', 'App'), 'interval'],
]) {
  reports(`allowSelfEnding still reports where ${title}`, code, id, selfEnding);
}
