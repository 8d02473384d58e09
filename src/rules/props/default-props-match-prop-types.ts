import { declaredProps } from '../../analysis/props/declared-props.js';
import { defaultProps } from '../../analysis/props/default-props.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/default-props-match-prop-types',
  summary: 'Give defaults only to props that are declared and optional.',
  options: [option.group({ allowRequiredDefaults: option.flag('Accepts a default for a required prop.') })],
  messages: {
    requiredHasDefault: {
      text: '`{{name}}` is required, yet it has a default.',
      help: 'Remove the default, or make the prop optional.',
    },
    defaultHasNoType: {
      text: '`{{name}}` has a default, but no prop of that name is declared.',
      help: 'Declare the prop, or remove the default.',
    },
  },
  examples: {
    wrong: [
      "const Price = () => <b />;\nPrice.propTypes = { unit: PropTypes.string };\nPrice.defaultProps = { currency: 'EUR' };",
      "const Price = () => <b />;\nPrice.propTypes = { unit: PropTypes.string.isRequired };\nPrice.defaultProps = { unit: 'EUR' };",
    ],
    right: [
      "const Price = () => <b />;\nPrice.propTypes = { unit: PropTypes.string };\nPrice.defaultProps = { unit: 'EUR' };",
    ],
  },
  differences: [
    {
      note: 'Where some declarations come from another file, any default may have one.',
      example:
        "const Price = () => <b />;\nPrice.propTypes = { ...shared, amount: number };\nPrice.defaultProps = { unit: 'EUR' };",
      findings: 0,
    },
    {
      note: 'Props are found wherever their type is stated: on a parameter of any name, on `React.FC` without an import, on `memo`, and through aliases.',
      example: {
        code: "const Price = (given: { amount?: number }) => <b />;\nPrice.defaultProps = { unit: 'EUR' };",
        filename: 'example.tsx',
      },
      findings: 1,
    },
  ],
  mentions: ['defaultProps', 'getDefaultProps'],
  create: ([{ allowRequiredDefaults }]) => ({
    Program(_, file) {
      for (const component of file.components.explicit) {
        const defaults = defaultProps(file, component);
        const declared = defaults && !defaults.open ? declaredProps(file, component) : null;
        if (!defaults || !declared?.all.length) continue;
        for (const [name, node] of defaults.byName) {
          const prop = declared.get(name);
          if (!prop && !declared.open) file.report(node, 'defaultHasNoType', { name });
          else if (prop?.required && !allowRequiredDefaults) file.report(node, 'requiredHasDefault', { name });
        }
      }
    },
  }),
});
