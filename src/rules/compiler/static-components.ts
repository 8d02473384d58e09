import { creationOf, tagsOfLocals } from '../../analysis/values/new-components.js';
import { isInRenderBody } from '../../analysis/values/render-functions.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { compilerOptions } from './options.js';

export default defineRule({
  name: 'react-hooks/static-components',
  summary: 'Do not render a component that is created during render.',
  details:
    'React tells components apart by identity. One that is created during render is a different component each time, ' +
    'so React unmounts the old one: its state, focus and scroll position are lost.\n\n' +
    'By default the rule also reports a tag that comes from a call of an imported function, as the plugin does. **Most ' +
    'of these findings are harmless**: `const Icon = iconFor(type)` only picks a component that exists. But the rule ' +
    'cannot see into the function, and `const Box = themed(Card)`, which creates one, looks the same. Set ' +
    '`allowLookups` to report only the calls that are known to create components. Our own presets set it.',
  options: compilerOptions({
    allowLookups: option.flag(
      'Accept the result of a call such as `iconFor(type)`, unless the function is known to create components, as `memo`, `lazy`, `styled`, `with…` and `create…` do.',
    ),
  }),
  messages: {
    created: {
      text: '`{{name}}` is created during render, so it remounts and loses its state when its parent re-renders.',
      help: 'Declare it at the top level of the module, and pass it what it needs as props.',
    },
    fromCall: {
      text: '`{{name}}` comes from a call during render. If that creates a component, it loses its state on each re-render.',
      help: 'Make the call outside of the component. If it only picks an existing component, set `allowLookups`.',
    },
  },
  examples: {
    wrong: [
      'function Form() {\n  const Field = () => <input />;\n  return <Field />;\n}',
      'function Page() {\n  const Themed = withTheme(Button);\n  return <Themed />;\n}',
    ],
    right: [
      'const Field = () => <input />;\nfunction Form() {\n  return <Field />;\n}',
      'function Title({ big }) {\n  const Tag = big ? Heading : Label;\n  return <Tag />;\n}',
    ],
  },
  differences: [
    {
      note: 'A component that a hook gives, that is memoized with no dependencies, or that a function of the file only picks, is not taken as created during render.',
      example: 'function Item() {\n  const Link = useContext(LinkContext);\n  return <Link />;\n}',
      findings: 0,
    },
    {
      note: 'What `useMemo` gets from an imported function changes only with its dependencies, which is when another component is wanted.',
      example:
        'function Widget({ name }) {\n  const Body = useMemo(() => lazy(() => import(`./${name}.js`)), [name]);\n  return <Body />;\n}',
      findings: 0,
    },
  ],
  create: ([{ allowLookups }]) => ({
    Program(_, file) {
      if (!file.tree.has('JSXElement')) return;
      for (const tag of tagsOfLocals(file)) {
        const creation = isInRenderBody(file, tag) ? creationOf(file, tag) : null;
        if (!creation || (allowLookups && !creation.isCertain)) continue;
        const related = [{ place: creation.node, label: 'It comes from here.' }];
        file.report(tag, creation.isCertain ? 'created' : 'fromCall', { name: tag.name }, { related });
      }
    },
  }),
});
