import { isHostTag } from '../../analysis/jsx/jsx.js';
import { unimportedTags } from '../../analysis/jsx/tag-scans.js';
import type { JSXIdentifier, JSXTagName } from '../../syntax/nodes.js';
import { onEach } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

function rootOf(name: JSXTagName): JSXIdentifier {
  if (name.type === 'JSXIdentifier') return name;
  return name.type === 'JSXMemberExpression' ? rootOf(name.object) : name.namespace;
}

export default defineRule({
  name: 'react/jsx-no-undef',
  summary: 'Import or define every component that you use in JSX.',
  options: [
    option.group({
      allowGlobals: option.flag('Accept the globals that the configuration or a `global` comment declares.'),
    }),
  ],
  messages: {
    undefined: {
      text: 'Nothing named `{{name}}` is in scope here.',
      help: 'Import or declare it, or check its spelling.',
    },
  },
  examples: {
    wrong: ['const page = <Banner />;', 'const page = <icons.Home />;'],
    right: ["import Banner from './Banner';\nconst page = <Banner />;"],
  },
  differences: [
    {
      note: 'A name that is declared only in some other function is not in scope.',
      example: 'const Frame = ({ Icon }) => <Icon />;\nconst page = <Icon />;',
      findings: 1,
    },
  ],
  create: ([{ allowGlobals }]) =>
    onEach(unimportedTags, (tag, file) => {
      if (isHostTag(tag)) return;
      const root = rootOf(tag.name);
      const { name } = root;
      if (name === 'this' || file.scopes.resolve(root)) return;
      // A CommonJS file has no module scope to keep to.
      const seesGlobals = allowGlobals || file.filename.endsWith('.cjs');
      if (!seesGlobals || !(name === 'globalThis' || file.isGlobal(name))) file.report(root, 'undefined', { name });
    }),
});
