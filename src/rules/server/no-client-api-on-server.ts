import { closest, isFunction } from '../../analysis/code/ancestors.js';
import { isHandlerName } from '../../analysis/components/names.js';
import { placeText } from '../../analysis/file/places.js';
import { attributeName, attributeValue } from '../../analysis/jsx/jsx.js';
import { ownModulesOf } from '../../analysis/modules/modules.js';
import { clientNeedOf, type ClientNeed } from '../../analysis/server/client-needs.js';
import { destinationOf, isElementHandler } from '../../analysis/server/prop-destinations.js';
import { isPlainFunction } from '../../analysis/server/serializable.js';
import { outsideUses } from '../../analysis/server/outside-uses.js';
import { isServerFile } from '../../analysis/server/sides.js';
import type { JSXAttribute, Node } from '../../syntax/nodes.js';
import { defineRule, type RuleFile } from '../rule.js';
import { describeDestination } from './passed-on.js';

type File = RuleFile<'api' | 'handler' | 'clientCall' | 'reached'>;

function causeText({ cause, name }: ClientNeed): string {
  if (cause === 'handler') return `sets the event handler \`${name}\``;
  if (cause === 'clientCall') return `calls \`${name}\` of a \`'use client'\` file`;
  if (cause === 'clientOnly') return 'imports `client-only`';
  return `${name.endsWith('Component') ? 'extends' : 'calls'} \`${name}\``;
}

function reportNeed(file: File, use: Node, name: string, need: ClientNeed): void {
  const { place, way } = need;
  if (!place) return file.report(use, need.cause === 'api' ? 'api' : 'clientCall', { name: need.name });
  const names = [name, ...way.map((step) => step.name)];
  const cause = causeText(need);
  const related = [
    ...way.map((step, i) => ({ place: step.place, label: `\`${names[i]}\` uses \`${step.name}\` here.` })),
    { place, label: `\`${names.at(-1)}\` ${cause} here.` },
  ];
  file.report(use, 'reached', { way: names.join(' → '), place: placeText(file, place), cause }, { related });
}

function checkHandler(file: File, attribute: JSXAttribute): void {
  const value = attributeValue(attribute);
  if (!value || !isPlainFunction(ownModulesOf(file), file, value)) return;
  const name = attributeName(attribute);
  const destination = destinationOf(ownModulesOf(file), file, attribute.parent, name);
  if (!destination || !isElementHandler(destination)) return;
  const { target, related } = describeDestination(file, attribute.parent, destination);
  file.report(attribute, 'handler', { name, target }, { related });
}

/** Such a function is a fault as a whole, or it never runs. */
const isInHandler = (node: Node): boolean =>
  closest(
    node,
    (above) =>
      isFunction(above) &&
      above.parent.parent?.type === 'JSXAttribute' &&
      isHandlerName(attributeName(above.parent.parent)),
  ) !== null;

const COUNTER = "import { useState } from 'react';\nexport const Counter = () => <b>{useState(0)[0]}</b>;";

const example = (counter: string): { files: Record<string, string>; filename: string; code: string } => ({
  files: { 'package.json': '{ "dependencies": { "next": "16" } }', 'app/counter.jsx': counter },
  filename: 'app/page.jsx',
  code: "import { Counter } from './counter';\nexport default function Page() {\n  return <Counter />;\n}",
});

export default defineRule({
  name: 'fastreact/no-client-api-on-server',
  summary: 'Keep state, effects, context and event handlers out of server components.',
  details:
    "In Next.js's App Router, pages and layouts are server components. So is everything that they render, until a" +
    " file starts with `'use client'`. Using state, effects, context or event handlers there breaks the build or " +
    'the page.\n\n' +
    'The finding is in [the page, layout or other server file](../../across-files.md#server-and-client), and ' +
    'lists the components that lead to the cause.',
  messages: {
    api: {
      text: '`{{name}}` works only in a client component, but this file runs on the server.',
      help: "Move this code into a separate component, in a file that starts with `'use client'`.",
    },
    handler: {
      text: '`{{name}}` is an event handler for {{target}}, which a server component cannot attach.',
      help: "Move the element and its handler into a file that starts with `'use client'`.",
    },
    clientCall: {
      text: "`{{name}}` comes from a `'use client'` file, so the server cannot call it.",
      help: 'Call it in a client component. If it also works on the server, move it to a file without the directive.',
    },
    reached: {
      text: '{{way}} ({{place}}) {{cause}}, which works only in a client component, but here it runs on the server.',
      help: "Make one of these components a client component: add `'use client'` at the top of its file.",
    },
  },
  examples: { wrong: [example(COUNTER)], right: [example(`'use client';\n${COUNTER}`)] },
  create: () => ({
    Program(_, file) {
      if (!isServerFile(file)) return;
      for (const attribute of file.tree.all('JSXAttribute')) checkHandler(file, attribute);
      for (const { node, name, target } of outsideUses(file)) {
        const need = clientNeedOf(ownModulesOf(file), file, target);
        if (need && !isInHandler(node)) reportNeed(file, node, name, need);
      }
    },
  }),
});
