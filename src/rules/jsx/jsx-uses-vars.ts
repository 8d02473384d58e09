import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/jsx-uses-vars',
  summary: 'Has no effect, and exists so that ESLint configurations keep working.',
  details:
    'In ESLint, it tells `no-unused-vars` that a tag uses its variable. fastreact does not report unused variables, so it does not need this.',
  messages: {},
  examples: { wrong: [], right: ["import Banner from './Banner';\nexport const page = <Banner />;"] },
  create: () => ({}),
});
