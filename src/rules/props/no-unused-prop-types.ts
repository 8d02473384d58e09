import { declaredProps } from '../../analysis/props/declared-props.js';
import { nameSpan } from '../../analysis/props/declarations.js';
import { unreadProps } from '../../analysis/props/unread-props.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/no-unused-prop-types',
  summary: 'Declare only the props that a component reads.',
  details: `The rule skips a component that spreads a value in an element, collects its props with \`...rest\`, stores them, passes them whole to an imported function, or calls them \`_props\`. It leaves out the members of unions and of \`Pick\` and \`Omit\`, which other uses of the type may need.`,
  options: [
    option.group({
      ignore: option
        .list(option.string())
        .default([])
        .doc('Props that may stay unread. A field is written `user.name`.'),
      customValidators: option
        .list(option.string())
        .default([])
        .doc('Objects whose validators, such as `shape`, are not those of PropTypes and have no fields to check.'),
      skipShapeProps: option.boolean().default(true).doc('Leaves out the props that have a shape, and their fields.'),
    }),
  ],
  messages: {
    unusedPropType: {
      text: '`{{name}}` is declared, but {{component}} does not read it.',
      help: 'Remove the declaration. If other code takes it from the whole props object, pass it on by name.',
    },
  },
  examples: {
    wrong: ['const Price = ({ amount }) => <b>{amount}</b>;\nPrice.propTypes = { amount: number, unit: string };'],
    right: ['const Price = ({ amount }) => <b>{amount}</b>;\nPrice.propTypes = { amount: number };'],
  },
  differences: [
    {
      note: "A prop that the comparison of `memo`, or a function given to Redux's `connect`, reads is in use.",
      example:
        'const Price = () => <b />;\nPrice.propTypes = { rev: number };\nReact.memo(Price, (a, b) => a.rev === b.rev);',
      findings: 0,
    },
    {
      note: 'Props are followed into the functions and methods of the file that receive them, and under any name.',
      example:
        'const label = (given) => given.unit;\nconst Price = (props) => <b>{label(props)}</b>;\nPrice.propTypes = { unit: string };',
      findings: 0,
    },
    {
      note: 'A prop is read where a call takes the props with its name, or where it is read from what such a call returns.',
      example:
        "const Save = (props) => <button onClick={() => invoke(props, 'onSave')} />;\nSave.propTypes = { onSave: func };",
      findings: 0,
    },
    {
      note: 'Any prop may be read where the props are stored, returned, given to an element or read by a computed name.',
      example: 'const Price = (props) => <Money.Provider value={props} />;\nPrice.propTypes = { unit: string };',
      findings: 0,
    },
    {
      note: 'An imported function that is given the whole props object may read any of them.',
      example:
        "import { useDrag } from './drag';\nconst Knob = (props) => <b style={useDrag(props)} />;\nKnob.propTypes = { step: number };",
      findings: 0,
    },
    {
      note: 'Props are found wherever their type is stated: on a parameter of any name, on `React.FC` without an import, on `memo`, and through aliases.',
      example: { code: 'const Price: React.FC<{ unit: string }> = () => <b />;', filename: 'example.tsx' },
      findings: 1,
    },
    {
      note: 'A field of a prop is not the prop of the same name.',
      example: 'const Price = ({ item }) => <b>{item.unit}</b>;\nPrice.propTypes = { item: object, unit: string };',
      findings: 1,
    },
    {
      note: 'An unread list is one finding. The argument of its `arrayOf` is no prop.',
      example: 'const Prices = () => <b />;\nPrices.propTypes = { amounts: PropTypes.arrayOf(PropTypes.number) };',
      findings: 1,
    },
  ],
  create([{ ignore, customValidators, skipShapeProps }]) {
    const ignored = new Set(ignore);
    const depth = { shapes: !skipShapeProps, opaque: new Set(customValidators) };
    return {
      Program(_, file) {
        for (const component of file.components.explicit) {
          const declared = declaredProps(file, component);
          if (!declared?.all.length) continue;
          for (const { node, path } of unreadProps(file, component, declared, depth)) {
            if (ignored.has(path)) continue;
            const reader = component.name ? `\`${component.name}\`` : 'the component';
            file.report(nameSpan(file, node), 'unusedPropType', { name: path, component: reader });
          }
        }
      },
    };
  },
});
