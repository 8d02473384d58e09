import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { format } from 'node:util';

const require = createRequire(import.meta.url);
const source = path.join(path.dirname(require.resolve('react-dom')), 'cjs/react-dom-client.development.js');
const loadClient = new Function(
  'exports',
  'require',
  'console',
  'window',
  'document',
  'navigator',
  fs.readFileSync(source, 'utf8'),
);

/** Just enough of a DOM node for React to mount a tree. Its checks of nesting never look at the DOM. */
function node(nodeType, name, ownerDocument) {
  const methods = `addEventListener removeEventListener appendChild insertBefore removeChild setAttribute removeAttribute
    removeAttributeNode querySelector`;
  return {
    nodeType,
    nodeName: name.toUpperCase(),
    tagName: name.toUpperCase(),
    ownerDocument,
    namespaceURI: 'http://www.w3.org/1999/xhtml',
    style: {},
    options: [],
    attributes: [],
    querySelectorAll: () => [],
    getElementsByTagName: () => [],
    ...Object.fromEntries(methods.split(/\s+/).map((method) => [method, () => null])),
    [Symbol.toStringTag]: 'HTMLElement',
  };
}

function newDocument() {
  const document = node(9, '#document', null);
  document.createElement = (name) => node(1, name, document);
  document.createElementNS = (_, name) => node(1, name, document);
  document.createTextNode = () => node(3, '#text', document);
  for (const name of ['head', 'body']) document[name] = document.createElement(name);
  document.documentElement = document.createElement('html');
  return document;
}

/**
 * A function that mounts an element, and gives React's warnings of its nesting as `inner in outer`. React gives each
 * warning only once, so every such function has a copy of React DOM to itself.
 */
export function nestingWarner() {
  const client = {};
  let warnings = [];
  const error = (...args) => {
    const found = /^In HTML, (?:<(\w+)>|.*?text nodes) cannot be a (?:child|descendant) of <(\w+)>/.exec(
      format(...args),
    );
    if (found) warnings.push(`${found[1] ?? 'text'} in ${found[2]}`);
  };
  const document = newDocument();
  const window = { document, HTMLIFrameElement: function () {} };
  loadClient(client, createRequire(source), { error, warn() {}, info() {} }, window, document, { userAgent: '' });
  return (element) => {
    warnings = [];
    let failure;
    const root = client.createRoot(newDocument(), { onUncaughtError: (thrown) => (failure = thrown) });
    require('react-dom').flushSync(() => root.render(element));
    if (failure) throw failure;
    return warnings;
  };
}
