import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/jsx-uses-react',
  summary: 'Keep this rule in a configuration if you like: it has no effect.',
  details: 'In ESLint, it tells `no-unused-vars` that JSX uses `React`. fastreact has no such rule to tell.',
  messages: {},
  examples: { wrong: [], right: ["import React from 'react';\nexport const rule = <hr />;"] },
  create: () => ({}),
});
