import type { Component, FunctionComponent } from '../../analysis/components/component.js';
import { keyName } from '../../analysis/code/expressions.js';
import { propsParameter } from '../../analysis/functions/parameters.js';
import { declarationSpan, isForbidden } from '../../analysis/props/declarations.js';
import { declaredProps } from '../../analysis/props/declared-props.js';
import { defaultProps } from '../../analysis/props/default-props.js';
import type { PropSet } from '../../analysis/props/prop-set.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';

const messages = {
  shouldHaveDefault: {
    text: 'The optional prop `{{name}}` has no entry in `defaultProps`.',
    help: 'Give it one, or make it required. For defaults in the parameter, set `functions` to `defaultArguments`.',
  },
  shouldAssignObjectDefault: {
    text: 'The optional prop `{{name}}` has no default value.',
    help: 'Write `{{name}} = …` where you destructure the props, or make the prop required.',
  },
  noDefaultWithRequired: {
    text: '`{{name}}` is required, so its default never applies.',
    help: 'Remove the default, or make the prop optional.',
  },
  noDefaultPropsWithFunction: {
    text: 'This function component has `defaultProps`, which React 19 ignores.',
    help: 'Use default values where you destructure the props, as in `{ size = 1 }`.',
  },
  destructureInSignature: {
    text: 'Some props are optional, but the props are not destructured here, so they have no default values.',
    help: 'Destructure the props here, and give each optional one a default.',
  },
};

type File = RuleFile<keyof typeof messages>;

function checkDefaultProps(file: File, component: Component, declared: PropSet, forbidForRequired: boolean): void {
  const defaults = defaultProps(file, component);
  if (defaults?.open) return;
  for (const { name, node, required } of declared.all) {
    if (!node || isForbidden(node)) continue;
    if (required !== (defaults?.byName.has(name) ?? false) || (required && !forbidForRequired)) continue;
    file.report(declarationSpan(file, node), required ? 'noDefaultWithRequired' : 'shouldHaveDefault', { name });
  }
}

function checkDefaultArguments(file: File, component: FunctionComponent, declared: PropSet): void {
  if (defaultProps(file, component)) file.report(component.node, 'noDefaultPropsWithFunction');
  const parameter = propsParameter(component.node);
  const pattern = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter;
  if (parameter?.type === 'Identifier' && declared.all.some(({ node, required }) => node && !required)) {
    file.report(parameter, 'destructureInSignature');
  }
  if (pattern?.type !== 'ObjectPattern') return;
  for (const part of pattern.properties) {
    if (part.type !== 'Property') continue;
    const name = keyName(part);
    const prop = name === null ? undefined : declared.get(name);
    if (!prop?.node || isForbidden(prop.node) || prop.required !== (part.value.type === 'AssignmentPattern')) continue;
    file.report(part, prop.required ? 'noDefaultWithRequired' : 'shouldAssignObjectDefault', { name: prop.name });
  }
}

export default defineRule({
  name: 'react/require-default-props',
  summary: 'Give each optional prop a default.',
  options: [
    option.group({
      forbidDefaultForRequired: option.flag('Also reports a required prop that has an entry in `defaultProps`.'),
      classes: option.oneOf('defaultProps', 'ignore').default('defaultProps').doc('Where a class states its defaults.'),
      functions: option
        .oneOf('defaultProps', 'defaultArguments', 'ignore')
        .default('defaultProps')
        .doc('Where a function states its defaults. React 19 reads only `defaultArguments`.'),
      ignoreFunctionalComponents: option.flag("The earlier spelling of `functions: 'ignore'`."),
    }),
  ],
  messages,
  examples: {
    wrong: [
      'const Price = ({ unit }) => <b>{unit}</b>;\nPrice.propTypes = { unit: PropTypes.string };',
      {
        code: 'const Price = ({ unit }: { unit?: string }) => <b>{unit}</b>;',
        options: [{ functions: 'defaultArguments' }],
        filename: 'example.tsx',
      },
    ],
    right: [
      "const Price = ({ unit }) => <b>{unit}</b>;\nPrice.propTypes = { unit: PropTypes.string };\nPrice.defaultProps = { unit: 'EUR' };",
      {
        code: "const Price = ({ unit = 'EUR' }: { unit?: string }) => <b>{unit}</b>;",
        options: [{ functions: 'defaultArguments' }],
        filename: 'example.tsx',
      },
    ],
  },
  differences: [
    {
      note: 'Props are found wherever their type is stated: on a parameter of any name, on `React.FC` without an import, on `memo`, and through aliases, unions, `Pick`, `Omit` and `Partial`.',
      example: {
        code: 'const Price: React.FC<{ unit?: string }> = ({ unit }) => <b>{unit}</b>;',
        filename: 'example.tsx',
      },
      findings: 1,
    },
    {
      note: 'A prop is required where its validator is, also through a variable.',
      example: 'const unit = PropTypes.string.isRequired;\nconst Price = () => <b />;\nPrice.propTypes = { unit };',
      findings: 0,
    },
    {
      note: 'The options for functions also govern those inside `memo` and `forwardRef`.',
      example: {
        code: "const Price = React.memo(({ unit = 'EUR' }: { unit?: string }) => <b>{unit}</b>);",
        options: [{ functions: 'defaultArguments' }],
        filename: 'example.tsx',
      },
      findings: 0,
    },
    {
      note: 'A prop of type `never` cannot have a default.',
      example: { code: 'const Price = (props: { unit?: never }) => <b />;', filename: 'example.tsx' },
      findings: 0,
    },
    {
      note: 'The `children` that `FC` adds need no default.',
      example: {
        code: "import { FC } from 'react';\nconst Price: FC<{ unit: string }> = (props) => <b>{props.unit}</b>;",
        options: [{ functions: 'defaultArguments' }],
        filename: 'example.tsx',
      },
      findings: 0,
    },
  ],
  create([{ forbidDefaultForRequired, classes, functions, ignoreFunctionalComponents }]) {
    const styles = {
      class: classes,
      createClass: classes,
      function: ignoreFunctionalComponents ? 'ignore' : functions,
    };
    return {
      Program(_, file) {
        for (const component of file.components.explicit) {
          const style = styles[component.kind];
          const declared = style === 'ignore' ? null : declaredProps(file, component);
          if (!declared) continue;
          if (component.kind === 'function' && style === 'defaultArguments') {
            checkDefaultArguments(file, component, declared);
          } else checkDefaultProps(file, component, declared, forbidDefaultForRequired);
        }
      },
    };
  },
});
