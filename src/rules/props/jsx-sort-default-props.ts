import { defineRule } from '../rule.js';
import successor from './sort-default-props.js';

export default defineRule({
  ...successor,
  name: 'react/jsx-sort-default-props',
  replacedBy: 'react/sort-default-props',
  differences: [],
});
