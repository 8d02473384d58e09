import type { Component } from '../../analysis/components/component.js';
import { hasDisplayName, receivesDisplayName } from '../../analysis/components/display-names.js';
import { labelOf } from '../../analysis/components/labels.js';
import { placeOf } from '../../analysis/components/place.js';
import { explicitWrappers } from '../../analysis/components/wrappers.js';
import { isCreateContext } from '../../analysis/react/contexts.js';
import { withWrappers } from '../../analysis/code/expressions.js';
import { inferredName } from '../../analysis/functions/function-names.js';
import type { Settings } from '../../analysis/file/settings.js';
import type { CallExpression } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule, type Listeners, type RuleFile } from '../rule.js';

function hasOwnName(component: Component): boolean {
  // The JSX transform gives a `createReactClass` call the name of what receives it.
  if (component.kind === 'createClass') return component.place.name !== null;
  const name = inferredName(component.node);
  return name !== null && name !== 'default';
}

/** Whether this React shows `memo(forwardRef(…))` under the name of what is inside. */
const namesThroughMemo = (settings: Settings): boolean =>
  settings.reactAtLeast(16, 12) ||
  (settings.reactAtLeast(15, 7) && !settings.reactAtLeast(16)) ||
  (settings.reactAtLeast(0, 14, 10) && !settings.reactAtLeast(0, 15));

function checkContext(call: CallExpression, file: RuleFile<'noContextDisplayName'>): void {
  if (!isCreateContext(file, call)) return;
  const { kind, name } = placeOf(call);
  if (kind !== 'variable' && kind !== 'member') return;
  const owner = withWrappers(call).parent;
  if (!owner || receivesDisplayName(file, call)) return;
  const statement = owner.parent?.type === 'ExpressionStatement' ? owner.parent : owner;
  file.report(statement, 'noContextDisplayName', { name: name ?? 'createContext()' });
}

export default defineRule({
  name: 'react/display-name',
  summary: 'Give each component a name that React can show in warnings and in React DevTools.',
  details:
    'A component is named by its `displayName`, or by the name that the language gives its function or class. ' +
    'A function that is returned, passed to `memo` or `forwardRef`, assigned to a member, or exported as the default ' +
    'gets no useful name that way.',
  options: [
    option.group({
      ignoreTranspilerName: option.flag('Ask for a `displayName` even where the function or class has a name.'),
      checkContextObjects: option.flag('Ask for a `displayName` on each context too, from React 16.3 on.'),
    }),
  ],
  messages: {
    noDisplayName: {
      text: 'The component `{{name}}` has no display name, so it is anonymous in warnings and in React DevTools.',
      help: '{{remedy}}',
    },
    noContextDisplayName: {
      text: 'The context `{{name}}` has no display name, so React DevTools shows it as "Context".',
      help: 'Set its `displayName`.',
    },
  },
  examples: {
    wrong: [
      'export const Price = React.memo(({ amount }) => <b>{amount}</b>);',
      'const framed = (Inner) => (props) => <section><Inner {...props} /></section>;',
      { code: "const Theme = React.createContext('light');", options: [{ checkContextObjects: true }] },
    ],
    right: [
      'export const Price = React.memo(function Price({ amount }) {\n  return <b>{amount}</b>;\n});',
      "const Price = React.memo(({ amount }) => <b>{amount}</b>);\nPrice.displayName = 'Price';",
    ],
  },
  differences: [
    {
      note: "A parameter or variable that hides the import of `React`, or a local `createContext`, is not React's.",
      example: "import React from 'react';\nconst cached = (React) => React.memo(() => null);",
      findings: 0,
    },
    {
      note: '`memo(forwardRef(…))` shows the name of the function inside, so it is reported where that has none.',
      example: 'export const Field = React.memo(React.forwardRef((props, ref) => <input ref={ref} />));',
      findings: 1,
    },
    {
      note: 'A function or class that is assigned to a variable has that name at run time, so it is not reported.',
      example: 'let Logo;\nLogo = () => <svg />;\nconst Page = class extends React.Component {};',
      findings: 0,
    },
    {
      note: 'A `displayName` that is set through `Object.assign` or `Object.defineProperty` counts.',
      example: "const Logo = React.memo(() => <svg />);\nObject.assign(Logo, { displayName: 'Logo' });",
      findings: 0,
    },
    {
      note: 'The result of a curried function is no component where it returns no element, or is only called.',
      example:
        'const checks = { skip: () => () => null };\nconst cellOf = (key) => (row) => <td>{row[key]}</td>;\nrows.map(cellOf(1));',
      findings: 0,
    },
    {
      note: 'A wrapper that renders another component of the file has no name of its own either, so it is reported.',
      example:
        'const Field = (props) => <input {...props} />;\n' +
        'export default React.forwardRef((props, ref) => <Field {...props} inputRef={ref} />);',
      findings: 1,
    },
  ],
  create([{ ignoreTranspilerName, checkContextObjects }], settings) {
    const showsInnerName = namesThroughMemo(settings);
    const remedy = ignoreTranspilerName
      ? 'Set its `displayName`.'
      : 'Name the function or class, or set `displayName`.';
    const listeners: Listeners<'noDisplayName'> = {
      Program(_, file) {
        const { components } = file;
        for (const component of showsInnerName && !ignoreTranspilerName ? components.nameless : components.explicit) {
          const wrappers = explicitWrappers(component);
          const passesName = wrappers.length > 1 ? showsInnerName : !ignoreTranspilerName;
          const isNamed = passesName && hasOwnName(component);
          if (isNamed || hasDisplayName(file, component)) continue;
          file.report(wrappers.at(-1)?.call ?? component.node, 'noDisplayName', { name: labelOf(component), remedy });
        }
      },
    };
    return checkContextObjects && settings.reactAtLeast(16, 3)
      ? { ...listeners, CallExpression: checkContext }
      : listeners;
  },
});
