import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/jsx-uses-vars',
  summary: 'Keep this rule in a configuration if you like: it has no effect.',
  details: 'In ESLint, it tells `no-unused-vars` that a tag uses its variable. fastreact has no such rule to tell.',
  messages: {},
  examples: { wrong: [], right: ["import Banner from './Banner';\nexport const page = <Banner />;"] },
  create: () => ({}),
});
