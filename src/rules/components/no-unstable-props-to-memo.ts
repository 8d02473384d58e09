import { closest, isFunction } from '../../analysis/code/ancestors.js';
import { memoBehind } from '../../analysis/components/memoized.js';
import { placeText } from '../../analysis/file/places.js';
import { mayBeNew, newValueAt } from '../../analysis/hooks/results/new-values.js';
import { whole } from '../../analysis/hooks/results/parts.js';
import { attributeName, attributeValue, isHostTag, tagName } from '../../analysis/jsx/jsx.js';
import { mayBeCompiled } from '../../analysis/react/react-compiler.js';
import { hookTaking } from '../../analysis/values/hook-names.js';
import { renderFunctionAround } from '../../analysis/values/render-functions.js';
import { runsDuringRender } from '../../analysis/values/timing.js';
import type { JSXElement, Node } from '../../syntax/nodes.js';
import { memoHookFor, wayToNewValue } from '../hooks/new-value-ways.js';
import { defineRule, type Example } from '../rule.js';

interface Prop {
  readonly name: string;
  readonly value: Node;
}

function propsOf({ openingElement, children }: JSXElement): Prop[] {
  const props: Prop[] = [];
  for (const attribute of openingElement.attributes) {
    if (attribute.type !== 'JSXAttribute' || attributeName(attribute) === 'key') continue;
    const value = attributeValue(attribute);
    if (value) props.push({ name: attributeName(attribute), value });
  }
  for (const child of children) {
    props.push({ name: 'children', value: child.type === 'JSXExpressionContainer' ? child.expression : child });
  }
  return props;
}

const list = (body: string): Example => ({
  files: {
    'row.jsx': "import { memo } from 'react';\nexport const Row = memo(({ onPick }) => <li onClick={onPick} />);",
  },
  code: `import { Row } from './row';\nfunction List({ pick }) {\n${body}\n}`,
});

export default defineRule({
  name: 'fastreact/no-unstable-props-to-memo',
  summary: 'Do not give a memoized component an object, array or function that is new on every render.',
  details:
    '`memo` skips a re-render only while every prop is the same value as before. One prop that is created during ' +
    'render is enough to defeat it, and so is JSX among the children.\n\n' +
    'The rule checks function components and hooks, and follows constants and the results of your own hooks. It ' +
    'accepts a `memo` with a comparison function, and elements inside `useMemo`. It is silent in a project that has ' +
    '`babel-plugin-react-compiler`, which memoizes such values. It is in no preset, since most re-renders are cheap.',
  messages: {
    unstable: {
      text: '`{{prop}}` is a new {{made}} on every render, so `{{component}}` re-renders each time despite its `memo` ({{place}}).',
      help: 'Wrap the value in `{{wrapper}}` where it is created, or move it out of the component.',
    },
  },
  examples: {
    wrong: [list('  return <Row onPick={() => pick(1)} />;')],
    right: [list('  const pickFirst = useCallback(() => pick(1), [pick]);\n  return <Row onPick={pickFirst} />;')],
  },
  create: () => ({
    JSXElement(element, file) {
      const tag = element.openingElement;
      const owner = isHostTag(tag) ? null : renderFunctionAround(file, element);
      if (!owner) return;
      const props = propsOf(element).filter(({ value }) => mayBeNew(file, whole(value), owner));
      if (props.length === 0 || mayBeCompiled(file) || !runsDuringRender(file, element)) return;
      if (closest(element, (node) => isFunction(node) && hookTaking(file, node) === 'useMemo')) return;
      const memo = memoBehind(file, tag.name);
      if (!memo) return;
      const component = tagName(tag);
      for (const { name, value } of props) {
        const found = newValueAt(file, whole(value), owner);
        if (!found) continue;
        const { detail, related } = wayToNewValue(file, value, found);
        const wrapper = memoHookFor(found.made);
        file.report(
          value.type === 'JSXElement' ? value.openingElement : value,
          'unstable',
          { prop: name, made: found.made, component, place: placeText(file, memo), wrapper },
          { detail, related: [...related, { place: memo, label: `\`${component}\` is memoized here.` }] },
        );
        // The children come last, and are one prop.
        if (name === 'children') break;
      }
    },
  }),
});
