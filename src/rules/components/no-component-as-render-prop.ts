import { capitalisedUses } from '../../analysis/components/capitalised.js';
import { placeOf } from '../../analysis/components/place.js';
import { isWrapper } from '../../analysis/code/expressions.js';
import { runsHooks } from '../../analysis/hooks/reach.js';
import { isHostTag } from '../../analysis/jsx/jsx.js';
import { elementTypeBehind, mayBeComponent, type ElementType } from '../../analysis/modules/components.js';
import { propCallTest } from '../../analysis/modules/receivers.js';
import { isReactCall, reactApiName } from '../../analysis/react/react-api.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { insertAfter, replace, type Edit } from '../edit.js';
import { nameMatcher } from '../name-pattern.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { tagFor, wrapperFor } from './element-text.js';

interface Handover {
  /** The receiver's name. */
  readonly type: Node;
  readonly prop: string;
}

const toTag = (tag: JSXOpeningElement, prop: string): Handover | null =>
  isHostTag(tag) ? null : { type: tag.name, prop };

function toCall(file: SourceFile, call: Node | null, prop: string): Handover | null {
  const type = call?.type === 'CallExpression' && isReactCall(file, call, 'createElement') ? call.arguments[0] : null;
  return type && type.type !== 'Literal' ? { type, prop } : null;
}

/** The component that is given the value, and as which prop. */
function handoverOf(file: SourceFile, value: Node): Handover | null {
  const { kind, name, holder } = placeOf(value);
  if (holder.type === 'JSXAttribute') return toTag(holder.parent, name as string);
  if (holder.type === 'JSXElement') return toTag(holder.openingElement, 'children');
  if (holder.type === 'CallExpression') return holder.arguments[2] === value ? toCall(file, holder, 'children') : null;
  return kind === 'property' && name !== null && holder.parent?.role === 'arguments'
    ? toCall(file, holder.parent.parent, name)
    : null;
}

function wrapped(file: SourceFile, use: Node, found: ElementType): Edit | null {
  const { parent } = use;
  const tag = tagFor(file, use);
  if (tag === null || !parent || isWrapper(parent)) return null;
  const wrapper = wrapperFor(tag, found, false);
  if (parent.type === 'Property' && parent.shorthand) return insertAfter(use, `: ${wrapper}`);
  return replace(use, parent.type === 'LogicalExpression' ? `(${wrapper})` : wrapper);
}

export default defineRule({
  name: 'fastreact/no-component-as-render-prop',
  summary: 'Do not pass a component as a render prop.',
  details:
    'A render prop is called as a plain function. If you pass a component as one, its hooks run inside the component ' +
    'that receives it, which breaks as soon as that one calls it in a loop or a condition.\n\n' +
    'If the receiving component is in your project, the rule checks whether it calls or renders the prop, and follows ' +
    'the prop as it is passed down. Otherwise it accepts a prop that is typed as a component, such as `ComponentType`, ' +
    'and the row of a list from react-window, react-arborist or masonic. Any other prop counts as a render prop if its name ' +
    'looks like one.',
  suggests: true,
  options: [
    option.group({
      allowHookless: option.flag(
        'Accept a component that uses no hooks, directly or through custom hooks. `recommended` sets it.',
      ),
      renderProps: option
        .list(option.string())
        .default(['render', 'render[A-Z]*', 'children'])
        .doc('Globs for the names of render props, used when the code of the receiving component cannot be read.'),
    }),
  ],
  messages: {
    passed: {
      text: '`{{name}}` is a component, but `{{receiver}}` calls `{{prop}}` like a function, so any hook in it runs inside `{{receiver}}`.',
      help: 'Pass a function that returns `<{{name}} />`.',
    },
    wrap: { text: 'Wrap `{{name}}` in a function that renders it.' },
  },
  examples: {
    wrong: [
      'const Item = ({ sku }) => <li>{useStock(sku)}</li>;\nconst Shop = () => <List renderItem={Item} />;',
      'const Logo = () => <svg />;\nconst Frame = ({ top }) => <header>{top()}</header>;\nconst Page = () => <Frame top={Logo} />;',
    ],
    right: [
      'const Item = ({ sku }) => <li>{useStock(sku)}</li>;\nconst Shop = () => <List renderItem={(item) => <Item {...item} />} />;',
      'const Home = () => <main />;\nconst App = () => <Route component={Home} />;',
    ],
  },
  create([{ allowHookless, renderProps }]) {
    const callsProp = propCallTest(nameMatcher(renderProps));
    return {
      Program(_, file) {
        if (!file.tree.has('JSXElement') && !file.mentions('createElement')) return;
        for (const use of capitalisedUses(file)) {
          const handover = handoverOf(file, use);
          if (!handover || reactApiName(file, handover.type) !== null) continue;
          const { type, prop } = handover;
          // A receiver serves many files, and an imported value may lie deep in a package of icons.
          const found = mayBeComponent(file, use) && callsProp(file, type, prop) && elementTypeBehind(file, use);
          if (!found || (allowHookless && !runsHooks(file, use))) continue;
          const suggestions = [{ messageId: 'wrap', fix: wrapped(file, use, found) }] as const;
          file.report(use, 'passed', { name: use.raw, receiver: type.raw, prop }, { suggestions });
        }
      },
    };
  },
});
