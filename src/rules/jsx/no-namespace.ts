import { allTags } from '../../analysis/jsx/tag-scans.js';
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import { onSomeElements } from '../element-listeners.js';
import { defineRule, type RuleFile } from '../rule.js';

/** The translation library fbt compiles its tags away. */
const COMPILED_AWAY = /^fb[st]:/;

const namespacedTags = (file: RuleFile): readonly JSXOpeningElement[] =>
  file.tree.has('JSXNamespacedName') ? allTags(file) : [];

export default defineRule({
  name: 'react/no-namespace',
  summary: 'Write tags without an XML namespace.',
  messages: {
    noNamespace: {
      text: '`{{name}}` has a namespace, which React does not support.',
      help: 'Leave out the prefix, or use a dot to reach a member.',
    },
  },
  examples: { wrong: ['<svg:circle r="4" />;', '<Menu:Item />;'], right: ['<circle r="4" />;', '<Menu.Item />;'] },
  differences: [
    {
      note: 'The tags of fbt are accepted, since React never sees them.',
      example: '<fbt:param name="n">{n}</fbt:param>;',
      findings: 0,
    },
  ],
  create: () =>
    onSomeElements(namespacedTags, ({ hostName: name, opening }, file) => {
      if (name?.includes(':') && !COMPILED_AWAY.test(name)) file.report(opening, 'noNamespace', { name });
    }),
});
