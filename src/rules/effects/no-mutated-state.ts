import { dottedName, memberName } from '../../analysis/code/expressions.js';
import { isArrayMethod } from '../../analysis/values/mutating-calls.js';
import { stateMutationsIn } from '../../analysis/values/mutated-state.js';
import { defineRule, type Example } from '../rule.js';

const tags = (add: string): string =>
  `function Tags() {\n  const [tags, setTags] = useState([]);\n  const add = (tag) => {\n${add}\n  };\n  return <Editor tags={tags} onAdd={add} />;\n}`;

const names = (sorted: string): Example => ({
  filename: 'example.tsx',
  code: `function Names({ names }: { names: string[] }) {\n  return <p>{${sorted}.join(', ')}</p>;\n}`,
});

export default defineRule({
  name: 'fastreact/no-mutated-state',
  summary: 'Do not call methods that change an array, `Map` or `Set` of state or props in place.',
  details:
    'React compares state and props by identity. After `push`, `sort`, `splice`, `add` or `set` it sees the same ' +
    'value, so it can skip the re-render, and effects and memos miss the change. A prop also belongs to the parent, ' +
    'whose data then changes behind its back.\n\n' +
    'The rule checks function components and hooks, also the argument in `setRows((rows) => …)`. It reports only ' +
    'where a type or the first value shows an array, `Map` or `Set`, so `history.push(…)` is accepted. So is state ' +
    'without a setter, and a change to a prop in a handler of a file that imports MobX.\n\n' +
    '[`react-hooks/immutability`](../react-hooks/immutability.md) reports assignments such as `user.name = …`.',
  messages: {
    state: {
      text: '`{{method}}` changes the state `{{name}}` in place, so React sees the same value and can miss the change.',
      help: 'Call it on a copy, such as {{copy}}, and set the state to that.',
    },
    props: {
      text: '`{{method}}` changes `{{name}}` in place, which comes from the props, so the parent’s data changes without a re-render.',
      help: 'Call it on a copy, such as {{copy}}.',
    },
  },
  examples: {
    wrong: [tags('    tags.push(tag);\n    setTags(tags);'), names('names.sort()')],
    right: [tags('    setTags([...tags, tag]);'), names('names.toSorted()')],
  },
  create: () => ({
    Program(_, file) {
      for (const { member, root, kind, source } of stateMutationsIn(file)) {
        const name = dottedName(member.object) ?? member.object.raw.replace(/\s+/g, ' ');
        const method = memberName(member) ?? '';
        const copy = isArrayMethod(member) ? `\`[...${name}]\`` : `\`new Map(${name})\` or \`new Set(${name})\``;
        const related = source === root ? [] : [{ place: source, label: 'The value comes from here.' }];
        file.report(member, kind, { name, method, copy }, { related });
      }
    },
  }),
});
