import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/prefer-read-only-props');
const filename = 'case.tsx';

reports(
  'marks the members of a TypeScript type, and keeps their comments',
  'interface P { /** Shown. */ «word: string;» readonly id: string; «"aria-label"?: string»\n draw(): void }\nconst Tag: FC<P> = () => <b />;',
  'readOnlyProp',
  {
    filename,
    output:
      'interface P { /** Shown. */ readonly word: string; readonly id: string; readonly "aria-label"?: string\n draw(): void }\nconst Tag: FC<P> = () => <b />;',
  },
);
reports(
  'marks a shared member once',
  'type P = { «word: string» };\nconst A = (props: P) => <b />, B = (props: P) => <i />;',
  'readOnlyProp',
  { filename, output: 'type P = { readonly word: string };\nconst A = (props: P) => <b />, B = (props: P) => <i />;' },
);
reports(
  'makes the members of a Flow type covariant',
  '// @flow\nconst Tag = (props: {| «word: string», «-size: number», +id: string, draw(): void |}) => <b />;',
  'readOnlyProp',
  { output: '// @flow\nconst Tag = (props: {| +word: string, +size: number, +id: string, draw(): void |}) => <b />;' },
);
accepts('accepts Readonly', 'type P = { word: string };\nconst Tag = (props: Readonly<P>) => <b />;', { filename });
accepts('accepts $ReadOnly', '// @flow\nconst Tag = (props: $ReadOnly<{ word: string }>) => <b />;');
accepts('leaves other types alone', 'const format = (props: { word: string }) => props.word;', { filename });

reports(
  'marks a Flow member that is named `readonly`',
  '// @flow\nconst Field = (props: { «readonly: boolean» }) => <input />;',
  'readOnlyProp',
  { output: '// @flow\nconst Field = (props: { +readonly: boolean }) => <input />;' },
);
