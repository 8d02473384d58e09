import { isFunction } from '../../analysis/code/ancestors.js';
import { hasDirective } from '../../analysis/code/prologue.js';
import { isComponentName } from '../../analysis/components/names.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-async-client-component',
  summary: 'Do not make a client component async.',
  details:
    "Only a server component can be async. The rule checks the default export of a file that has `'use client'`.",
  withoutMessageIds: true,
  messages: {
    found: {
      text: 'A client component cannot be async.',
      help: "Remove `'use client'`, or load the data in a server component and pass it down.",
    },
  },
  examples: {
    wrong: ["'use client';\nexport default async function Cart() {\n  return <ul />;\n}"],
    right: ['export default async function Cart() {\n  return <ul />;\n}'],
  },
  differences: [
    {
      note: 'A function expression counts as an arrow function does.',
      example: "'use client';\nconst Cart = async function () {};\nexport default Cart;",
      findings: 1,
    },
  ],
  mentions: ['use client'],
  create: () => ({
    Program(_, file) {
      if (!hasDirective(file.tree.program, 'use client')) return;
      for (const statement of file.tree.all('ExportDefaultDeclaration')) {
        const { declaration } = statement;
        if (declaration.type === 'FunctionDeclaration') {
          if (declaration.async && (!declaration.id || isComponentName(declaration.id.name)))
            file.report(statement, 'found');
        } else if (declaration.type === 'Identifier' && isComponentName(declaration.name)) {
          const binding = file.scopes.resolve(declaration);
          const value = binding?.init ?? binding?.declaration;
          if (binding && isFunction(value) && value.async)
            file.report(binding.init ? (binding.declaration.parent as Node) : value, 'found');
        }
      }
    },
  }),
});
