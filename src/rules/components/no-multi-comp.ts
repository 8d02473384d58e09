import { onlyForwards } from '../../analysis/components/forwarding.js';
import { labelOf } from '../../analysis/components/labels.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: 'react/no-multi-comp',
  summary: 'Define one component per file.',
  details:
    'A `React.memo` or `React.forwardRef` wrapper that only renders an earlier component of the file is not counted.',
  options: [option.group({ ignoreStateless: option.flag('Count only classes and `createReactClass` components.') })],
  messages: {
    onlyOneComponent: {
      text: '`{{name}}` is defined in the same file as the component `{{first}}`.',
      help: 'Move it to a file of its own.',
    },
  },
  examples: {
    wrong: ['const Logo = () => <svg />;\nexport const Top = () => <h1><Logo /></h1>;'],
    right: ["import { Logo } from './Logo';\nexport const Top = () => <h1><Logo /></h1>;"],
  },
  differences: [
    {
      note: 'A function counts where it is used as a tag, calls hooks, or returns a list or a portal, though it returns no JSX itself.',
      example: 'const Slot = ({ children }) => children;\nexport const Page = () => <Slot />;',
      findings: 1,
    },
    {
      note: 'A wrapper that only renders a local component is not counted, however that one is defined, also as a function declaration.',
      example:
        'function Field() {\n  return <input />;\n}\nexport default React.forwardRef((props, ref) => <Field inputRef={ref} />);',
      findings: 0,
    },
    {
      note: 'A function inside both `memo` and `forwardRef` is one component, not two.',
      example: 'export const Knob = React.memo(React.forwardRef((props, ref) => <button ref={ref} />));',
      findings: 0,
    },
  ],
  create: ([{ ignoreStateless }]) => ({
    Program(_, file) {
      const counted = ignoreStateless ? file.components.stateful : file.components.explicit;
      if (counted.length < 2) return;
      const [first, ...others] = counted.filter((component) => !onlyForwards(file, component));
      if (!first) return;
      for (const other of others) {
        file.report(other.outermost, 'onlyOneComponent', { name: labelOf(other), first: labelOf(first) });
      }
    },
  }),
});
