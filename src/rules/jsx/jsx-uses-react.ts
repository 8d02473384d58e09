import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/jsx-uses-react',
  summary: 'Has no effect, and exists so that ESLint configurations keep working.',
  details:
    'In ESLint, it tells `no-unused-vars` that JSX uses `React`. fastreact does not report unused variables, so it does not need this.',
  messages: {},
  examples: { wrong: [], right: ["import React from 'react';\nexport const rule = <hr />;"] },
  create: () => ({}),
});
