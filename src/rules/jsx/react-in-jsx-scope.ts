import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule, type RuleFile } from '../rule.js';

function asksForAutomaticRuntime(file: SourceFile): boolean {
  if (!file.mayHold('@jsx')) return false;
  const says = (pattern: RegExp): boolean => file.source.comments.some(({ value }) => pattern.test(value));
  return says(/@jsxImportSource\s|@jsxRuntime\s+automatic/) && !says(/@jsxRuntime\s+classic/);
}

/** Where JSX is provided for. In nearly every file, that is the same for all its elements. */
function coverage(file: SourceFile): 'everywhere' | 'nowhere' | 'in places' {
  const { pragma, scopes, tree } = file;
  if (scopes.lookUp(pragma, tree.program) || asksForAutomaticRuntime(file)) return 'everywhere';
  return file.mentions(pragma) && scopes.identifiersNamed(pragma, tree.program).length > 0 ? 'in places' : 'nowhere';
}

function check(tag: Node, file: RuleFile<'notInScope'>): void {
  const covered = file.fact(coverage);
  const name = file.pragma;
  if (covered === 'everywhere' || file.isGlobal(name)) return;
  if (covered === 'nowhere' || !file.scopes.lookUp(name, tag)) file.report(tag, 'notInScope', { name });
}

export default defineRule({
  name: 'react/react-in-jsx-scope',
  summary: 'Have `React` in scope wherever the classic runtime compiles JSX.',
  details: `The classic runtime turns \`<p />\` into \`React.createElement('p')\`. A \`@jsx\` comment or \`settings.react.pragma\`
names another variable. With the automatic runtime, extend \`react/jsx-runtime\`, which turns this rule off.`,
  messages: {
    notInScope: {
      text: 'The classic JSX runtime needs `{{name}}` in scope, and it is not imported here.',
      help: 'Import `{{name}}`, or extend `react/jsx-runtime` if you use the automatic runtime.',
    },
  },
  examples: {
    wrong: ['export const rule = <hr />;'],
    right: ["import React from 'react';\nexport const rule = <hr />;"],
  },
  differences: [
    {
      note: 'A file that asks for the automatic runtime, with `@jsxRuntime` or `@jsxImportSource`, needs no `React`.',
      example: '/** @jsxRuntime automatic */\nexport const rule = <hr />;',
      findings: 0,
    },
    {
      note: 'A `React` that is declared only in some other function is not in scope.',
      example: "function load() {\n  const React = require('react');\n}\nexport const rule = <hr />;",
      findings: 1,
    },
  ],
  create: () => ({ JSXOpeningElement: check, JSXOpeningFragment: check }),
});
