import { declaredProps } from '../../analysis/props/declared-props.js';
import { NO_PROPS } from '../../analysis/props/prop-set.js';
import { undeclaredReads } from '../../analysis/props/undeclared-reads.js';
import { usedProps } from '../../analysis/props/used-props.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/prop-types',
  summary: 'Declare each prop that a component reads.',
  details: `A declaration is an entry of \`propTypes\`, or a member of the TypeScript or Flow type of the props. That type may be on the parameter, on the variable (\`FC<Props>\`, \`NextPage<Props>\`, or an alias of such a type), or among the type arguments of \`memo\`, \`forwardRef\` or the base class.

Where a declaration depends on another file, the component may have any prop, and the rule is silent on it. Reads inside a prop are checked against \`shape\`, \`exact\`, \`arrayOf\`, \`objectOf\` and \`oneOfType\`, and against Flow's object types.`,
  options: [
    option.group({
      ignore: option.list(option.string()).default([]).doc('Props that need no declaration.'),
      customValidators: option
        .list(option.string())
        .default([])
        .doc('Objects whose validators, such as `shape`, are not those of PropTypes and allow any value.'),
      skipUndeclared: option.flag('Checks only the components that declare some props.'),
    }),
  ],
  messages: {
    missingPropType: {
      text: 'The component uses the prop `{{name}}`, but does not declare it.',
      help: 'Add it to the type of the props, or to `propTypes`.',
    },
  },
  examples: {
    wrong: [
      'const Price = ({ amount }) => <b>{amount}</b>;',
      {
        code: 'type Props = { amount: number };\nconst Price = ({ amount, unit }: Props) => <b>{amount} {unit}</b>;',
        filename: 'example.tsx',
      },
    ],
    right: [
      'const Price = ({ amount }) => <b>{amount}</b>;\nPrice.propTypes = { amount: PropTypes.number };',
      { code: 'const Price: FC<{ amount: number }> = ({ amount }) => <b>{amount}</b>;', filename: 'example.tsx' },
    ],
  },
  differences: [
    {
      note: 'The type arguments of `memo` and `forwardRef` also declare the props of a function that they take by name.',
      example: {
        code: 'const Dial = ({ min }) => <b>{min}</b>;\nexport default React.memo<{ min: number }>(Dial);',
        filename: 'example.tsx',
      },
      findings: 0,
    },
    {
      note: 'A type on the variable or on `memo` declares the props, whatever it is called and wherever it comes from.',
      example: { code: 'const Page: NextPage<{ id: string }> = ({ id }) => <h1>{id}</h1>;', filename: 'example.tsx' },
      findings: 0,
    },
    {
      note: 'A type from another file may declare any prop. That includes the DOM props of React, and index signatures.',
      example: {
        code: "import React from 'react';\nconst Notes = (props: React.ComponentProps<'textarea'>) => <textarea rows={props.rows} />;",
        filename: 'example.tsx',
      },
      findings: 0,
    },
    {
      note: '`propTypes` that a function returns may declare any prop.',
      example: 'const Price = ({ amount }) => <b>{amount}</b>;\nPrice.propTypes = typesFor(Money);',
      findings: 0,
    },
    {
      note: 'The `propTypes` of `memo(Price)` are those of `Price`.',
      example:
        'const Price = ({ amount }) => <b>{amount}</b>;\nconst Fast = React.memo(Price);\nFast.propTypes = { amount: number };',
      findings: 0,
    },
    {
      note: 'Reading the `propTypes` of a component elsewhere does not exempt it.',
      example:
        'const Price = ({ unit }) => <b>{unit}</b>;\nPrice.propTypes = {};\nconst names = Object.keys(Price.propTypes);',
      findings: 1,
    },
    {
      note: 'A variable is the props, or one of them, by what it holds and not by its name.',
      example: 'const Legend = () => <p>{markers.filter((props) => props.visible).length}</p>;',
      findings: 0,
    },
    {
      note: 'Props are followed under any name, and into a rest pattern.',
      example: 'const Price = (given) => <b>{given.amount}</b>;',
      findings: 1,
    },
    {
      note: 'Types are followed through `Pick`, `Omit`, generics and unions, and `propTypes` and shapes through variables and spreads.',
      example: {
        code: "type Book = { title: string; isbn: string };\nconst Spine = ({ isbn }: Omit<Book, 'isbn'>) => <b>{isbn}</b>;",
        filename: 'example.tsx',
      },
      findings: 1,
    },
  ],
  create([{ ignore, customValidators, skipUndeclared }]) {
    const ignored = new Set<string | null>(ignore);
    const opaque = new Set(customValidators);
    return {
      Program(_, file) {
        for (const component of file.components.explicit) {
          if (component.kind === 'function' && component.node.params.length === 0) continue;
          const declared = declaredProps(file, component);
          if (declared ? declared.open : skipUndeclared) continue;
          const reads = usedProps(file, component).list.filter(({ name }) => !ignored.has(name));
          for (const { node, path } of undeclaredReads(file, reads, declared ?? NO_PROPS, opaque)) {
            file.report(node, 'missingPropType', { name: path });
          }
        }
      },
    };
  },
});
