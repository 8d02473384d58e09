import { defineRule } from '../rule.js';

export default defineRule({
  name: '@next/next/no-assign-module-variable',
  summary: 'Do not name a variable `module`.',
  details: 'The bundler wraps each file in a function that has a `module` of its own, and Fast Refresh uses it.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: "A variable named `module` clashes with the bundler's own.",
      help: 'Give it another name.',
    },
  },
  examples: {
    wrong: ['const module = await load();'],
    right: ['const loaded = await load();'],
  },
  mentions: ['module'],
  create: () => ({
    Program(_, file) {
      const declarations = file.tree
        .spelled('module')
        .flatMap(({ parent, role }) => (role === 'id' && parent?.type === 'VariableDeclarator' ? parent.parent : []));
      for (const declaration of new Set(declarations)) file.report(declaration, 'found');
    },
  }),
});
