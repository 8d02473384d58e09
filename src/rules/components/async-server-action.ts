import { isFunction } from '../../analysis/code/ancestors.js';
import { hasDirective } from '../../analysis/code/prologue.js';
import { nameOrHint } from '../../analysis/functions/function-names.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { FunctionNode } from '../../syntax/nodes.js';
import { insertBefore } from '../edit.js';
import { defineRule, type Fix } from '../rule.js';

function makeAsync({ source }: SourceFile, fn: FunctionNode): Fix {
  const { parent } = fn;
  if (parent.type === 'MethodDefinition' || (parent.type === 'Property' && (parent.method || parent.kind !== 'init'))) {
    // A constructor or an accessor cannot be async.
    if (parent.kind !== 'method' && parent.kind !== 'init') return null;
    const opening = parent.computed ? source.tokenBefore(source.withParentheses(parent.key)) : parent.key;
    return opening && insertBefore(opening, 'async ');
  }
  return insertBefore(fn, 'async ');
}

export default defineRule({
  name: 'react/async-server-action',
  summary: "Make each function that has the `'use server'` directive async.",
  suggests: true,
  messages: {
    asyncServerAction: {
      text: '`{{name}}` is a server action, which the client calls over the network, but it is not async.',
      help: 'Add `async`, even if it awaits nothing.',
    },
    suggestAsync: { text: 'Add `async` to `{{name}}`.' },
  },
  examples: {
    wrong: ["function save(form) {\n  'use server';\n  store(form);\n}"],
    right: ["async function save(form) {\n  'use server';\n  store(form);\n}"],
  },
  mentions: ['use server'],
  create: () => ({
    BlockStatement(block, file) {
      const fn = block.parent;
      if (!isFunction(fn) || fn.async || fn.generator || !hasDirective(block, 'use server')) return;
      const suggestions = [{ messageId: 'suggestAsync', fix: makeAsync(file, fn) }] as const;
      file.report(fn, 'asyncServerAction', { name: nameOrHint(fn) }, { suggestions });
    },
  }),
});
