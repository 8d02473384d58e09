import { Element } from '../../analysis/jsx/elements.js';
import { attributeName, attributeValue, findAttribute } from '../../analysis/jsx/jsx.js';
import { ownModulesOf } from '../../analysis/modules/modules.js';
import { destinationOf, isElementHandler } from '../../analysis/server/prop-destinations.js';
import { unserializableIn, type Unserializable } from '../../analysis/server/serializable.js';
import { isServerFile } from '../../analysis/server/sides.js';
import type { Expression, JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { defineRule, type RuleFile } from '../rule.js';
import { describeDestination } from './passed-on.js';

type File = RuleFile<'function' | 'instance'>;

function reportIfSent(
  file: File,
  tag: JSXOpeningElement,
  at: Node,
  prop: string,
  { className, path, place }: Unserializable,
): void {
  const destination = destinationOf(ownModulesOf(file), file, tag, prop);
  if (!destination || isElementHandler(destination)) return;
  // The other props of an element may be a build's, such as `css`.
  if (destination.kind === 'element' && !/^(?:action|formAction)$/.test(destination.prop)) return;
  const { target, related } = describeDestination(file, tag, destination);
  const isOnTheSpot = place.path === file.filename && place.line === file.source.line(at.start);
  if (!isOnTheSpot)
    related.unshift({ place, label: `The ${className === null ? 'function' : 'instance'} is made here.` });
  file.report(
    at,
    className === null ? 'function' : 'instance',
    { name: prop + path, className: className ?? '', target },
    { related },
  );
}

function checkTag(file: File, tag: JSXOpeningElement): void {
  const refused = (value: Node | null | undefined): Unserializable | null =>
    value ? unserializableIn(ownModulesOf(file), file, value as Expression) : null;
  for (const attribute of tag.attributes) {
    if (attribute.type === 'JSXAttribute') {
      const found = refused(attributeValue(attribute));
      if (found) reportIfSent(file, tag, attribute, attributeName(attribute), found);
      continue;
    }
    const found = refused(attribute.argument);
    const [, prop, path = ''] = /^\.([^.[]+)(.*)/s.exec(found?.path ?? '') ?? [];
    if (!found || !prop || (findAttribute(tag, prop)?.start ?? 0) > attribute.start) continue;
    reportIfSent(file, tag, attribute, prop, { ...found, path });
  }
  for (const child of new Element(file, tag).children) {
    const found = refused(child);
    if (found) reportIfSent(file, tag, child, 'children', found);
  }
}

const example = (code: string): { files: Record<string, string>; filename: string; code: string } => ({
  files: {
    'package.json': '{ "dependencies": { "next": "16" } }',
    'app/list.jsx': "'use client';\nexport const List = (props) => <ul />;",
  },
  filename: 'app/page.jsx',
  code: `import { List } from './list';\n${code}`,
});

export default defineRule({
  name: 'fastreact/no-unserializable-props',
  summary: 'Pass only serializable props from a server component to a client component.',
  details:
    'Props that a server component passes to a client component are sent over the network, so they must be ' +
    'serializable. Plain data, dates, maps, sets, promises, elements and server functions are. A plain function ' +
    'or a class instance breaks the page.\n\n' +
    'The rule checks [pages, layouts and other server files](../../across-files.md#server-and-client). It looks ' +
    'inside object and array literals, and follows a prop through the server components that pass it on.',
  messages: {
    function: {
      text: '`{{name}}` is a plain function, which the server cannot send to {{target}} on the client.',
      help: "Define it in a client component, pass its result instead, or make it a server function with `'use server'`.",
    },
    instance: {
      text: '`{{name}}` is an instance of `{{className}}`, which the server cannot send to {{target}} on the client.',
      help: 'Pass its data as a plain object.',
    },
  },
  examples: {
    wrong: [example('export default function Page() {\n  return <List format={(row) => row.name} />;\n}')],
    right: [
      example(
        "async function save() {\n  'use server';\n}\nexport default function Page() {\n  return <List since={new Date(0)} onSave={save} />;\n}",
      ),
    ],
  },
  create: () => ({
    Program(_, file) {
      if (!file.tree.has('JSXOpeningElement') || !isServerFile(file)) return;
      for (const tag of file.tree.all('JSXOpeningElement')) checkTag(file, tag);
    },
  }),
});
