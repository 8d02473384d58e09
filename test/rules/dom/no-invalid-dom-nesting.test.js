import test from 'ava';
import { project } from '../../support/project.js';
import { ruleTests } from '../../support/rule-tests.js';
import { watching } from '../../support/watching.js';

const RULE = 'fastreact/no-invalid-dom-nesting';
const { reports, accepts } = ruleTests(RULE);
const [CHILD, INSIDE] = ['invalidChild', 'invalidDescendant'];

reports(
  'a block in a paragraph, and a row straight in a table',
  '<section><p>«<div>»text</div></p><table>«<tr>»<td>{rows}</td></tr></table><ul><li><p><span /></p></li></ul></section>;',
  CHILD,
);
reports(
  'through fragments, conditions, lists and variables',
  `const rule = «<hr />»;
   <p><b><>{a ? «<ul />» : b && «<ol />»}</>{all.map(() => { return «<h2 />»; })}{rule}</b></p>;`,
  INSIDE,
);
reports('text and white space in a row', "<tr>«Sum»<td />{«' '»}\n{''}{null}{name}</tr>;", CHILD, {
  messages: ['Text', 'White space'].map(
    (what) => `${what} cannot be a child of \`<tr>\`. React logs an error for it, and hydration can fail.`,
  ),
});
accepts('markup that is only handed to a function or a prop', '<p title={<div />}>{show(<div />)}{() => <div />}</p>;');
accepts(
  'rows that are chosen by the same condition as their place',
  `const rows = all.map(() => (compact ? <div /> : <tr />));
   const more = all.map(() => { if (!compact) { return <tr />; } return <div />; });
   <main>{compact ? <div>{rows}{more}</div> : <table><tbody>{rows}{more}</tbody></table>}</main>;`,
);
accepts(
  'rows that are chosen by a condition round the outermost tag',
  `function A({ compact }) { const row = compact ? <div /> : <tr />; return <>{compact ? <div>{row}</div> : <tbody>{row}</tbody>}</>; }
   function B({ compact }) { const row = compact ? <div /> : <tr />; if (compact) return <div>{row}</div>; return <tbody>{row}</tbody>; }`,
);
reports(
  'rows that are chosen by another condition than their place',
  'const row = wide ? «<div />» : <tr />;\n<main>{compact && <table><tbody>{row}</tbody></table>}</main>;',
  CHILD,
);
accepts('what React moves to the head', '<table><meta name="a" /><title>A</title></table>;');
accepts('markup for an image', "import { ImageResponse } from 'next/og';\nnew ImageResponse(<p><div /></p>);");

const files = {
  'ui/index.ts': "export * from './card';\nexport * from './text';",
  'ui/card.tsx': `import { memo, forwardRef, Component, createContext } from 'react';
export const Card = ({ children }) => <div>{children}</div>;
export const Panel = memo(forwardRef((props, ref) => <span><Card {...props} /></span>));
export class Old extends Component { render() { return <p>{this.props.children}</p>; } }
export const Theme = createContext();
export const Wrong = () => <p><div /></p>;
export const Tree = ({ nodes }) => <span>{nodes.map((one) => <Tree {...one} />)}</span>;
export const Row = (props) => <tr {...props} />;`,
  'ui/text.tsx': `import { createPortal } from 'react-dom';
import { Slot } from '@radix-ui/react-slot';
import styled from 'styled-components';
export const Text = ({ as: Tag = 'p', children }) => <Tag>{children}</Tag>;
export const Sheet = ({ children }) => createPortal(<div>{children}</div>, document.body);
export function Button({ asChild = false, ...rest }) { const Tag = asChild ? Slot : 'button'; return <Tag {...rest} />; }
export const Lead = styled.p\`margin: 0;\`;
export const Quiet = styled(Lead).attrs({ title: 'a' })({});
export const Field = ({ hint, children }) => <div>{children}{hint && <p>{hint}</p>}</div>;
export function Price({ kind, note, tags = [] }) {
  switch (kind) { case 'box': case 'tile': return <div />; }
  return <span>{note && <div />}{tags.length > 0 && <ul />}</span>;
}
export const Smart = () => (useInline() ? <span /> : <div />);
export function Late() { if (!useReady()) return null; return <div />; }
export const Title = ({ text }) => (typeof text === 'string' ? <p>{text}</p> : wrap(text));`,
};
const using = (code) =>
  `import { Button, Card, Field, Late, Lead, Old, Panel, Price, Quiet, Row, Sheet, Smart, Text, Theme, Title, Tree, Wrong } from './ui';\n${code}`;
const setup = { files, filename: 'a.tsx' };

reports(
  'through components and a barrel',
  using('<main><Text>«<Card>»A</Card></Text><Card><Text>B</Text></Card></main>;'),
  CHILD,
  {
    ...setup,
    messages: [
      '`<div>` cannot be a child of `<p>`. React logs an error for it, and hydration can fail. ' +
        'Card renders the `<div>` (ui/card.tsx:2). Text renders the `<p>` (ui/text.tsx:4).',
    ],
  },
);
reports('deep in a wrapped component', using('<p>«<Panel />»</p>;'), INSIDE, {
  ...setup,
  messages: [
    '`<div>` cannot be inside `<p>`. React logs an error for it, and hydration can fail. Panel → Card renders the `<div>` (ui/card.tsx:2).',
  ],
});
reports(
  'in a class, and through a context',
  using('<Old><Theme><Theme.Provider>«<div />»</Theme.Provider></Theme></Old>;'),
  CHILD,
  setup,
);
reports(
  'by `as`',
  using('<Text as="div"><div /></Text>;\n<Text as={kind}><div /></Text>;\n<Text as={Lead}>«<div />»</Text>;'),
  CHILD,
  setup,
);
reports(
  'by `asChild`',
  using(
    '<Button asChild><button /></Button>;\n<Button>«<button />»</Button>;\n<Button {...props}><button /></Button>;',
  ),
  CHILD,
  setup,
);
reports('in styled components', using('<Quiet>«<div />»</Quiet>;\n<Quiet as="li"><div /></Quiet>;'), CHILD, setup);
reports('in a prop that is rendered', using('<Field hint={«<ul />»}><ul /></Field>;'), CHILD, setup);
reports('a row outside of a table', using('<div>«<Row />»</div>;\n<Row>«Sum»</Row>;'), CHILD, setup);
reports(
  'only in the branches that the props choose',
  using(
    '<p><Price /><Price kind={kind} />«<Price kind="box" />»«<Price note={note} />»«<Price tags={tags} />»«<Late />»</p>;',
  ),
  [CHILD, INSIDE, INSIDE, CHILD],
  setup,
);
accepts('a component that chooses by itself', using('<p><Smart /></p>;\n<Title text={<div />} />;'), setup);
accepts(
  "a fault that is the component's own, and one that uses itself",
  using('<Wrong />;\n<p><Tree nodes={all} /></p>;'),
  setup,
);
accepts(
  'a portal, and a component of a package',
  using("import { Hint } from 'some-kit';\n<p><Sheet><h2>Terms</h2></Sheet><Hint><div>More</div></Hint></p>;"),
  setup,
);

const LINKED =
  "import Link from 'next/link';\n<Link href={a} legacyBehavior><a /></Link>;\n<Link href={a}>«<a />»</Link>;";
reports('in a link of Next.js', LINKED, CHILD);
accepts('in a link of Next.js 12', LINKED.replace(/[«»]/g, ''), {
  files: { 'package.json': '{ "dependencies": { "next": "^12.3.0" } }' },
});

const doubling = Array.from({ length: 40 }, (_, i) => `const v${i + 1} = <>{v${i}}{v${i}}</>;`).join('\n');
accepts(
  'markup that doubles forty times',
  `const v0 = <b />;\n${doubling}\nconst All = () => v40;\n<p>{v40}<All /></p>;`,
);

test('a finding gives the way to its cause as related locations', async (t) => {
  const folder = project(t, {
    ...files,
    'fastreact.config.json': { rules: { [RULE]: 'warn' } },
    'a.tsx': using('<p><Card /></p>;'),
  });
  const { results } = await folder.lint(['a.tsx']);
  t.like(results[0].messages[0].related, [
    { line: 2, column: 39, endColumn: 44, message: 'Card renders the `<div>` here.' },
    { line: 2, column: 1, message: 'The `<p>` opens here.' },
  ]);
});

test("watch mode updates a wrapper's users after an edit to it", async (t) => {
  const folder = project(t, {
    'fastreact.config.json': {
      rules: { [RULE]: 'warn', 'jsx-a11y/alt-text': 'warn' },
      settings: { 'jsx-a11y': { followComponents: true } },
    },
    'page.jsx': "import { Photo } from './photo';\n<p><Photo src={a} /></p>;",
    'photo.jsx': "import { Frame } from './frame';\nexport const Photo = (props) => <Frame {...props} />;",
    'frame.jsx': 'export const Frame = (props) => <img alt="" {...props} />;',
  });
  const watch = watching(t, folder);
  await watch.reports([]);
  folder.write({ 'frame.jsx': 'export const Frame = (props) => <figure><img {...props} /></figure>;' });
  await watch.reports([`page.jsx:2 ${RULE}`, 'page.jsx:2 jsx-a11y/alt-text']);
  folder.write({ 'photo.jsx': 'export const Photo = ({ src }) => <img alt="" src={src} />;' });
  await watch.reports([]);
});
