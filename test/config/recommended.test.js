// What the default preset reports, and what it accepts as harmless.
import test from 'ava';
import { lintText } from '#src/index.js';
import { project } from '../support/project.js';

/** `code` is linted as `filename` among `files`. Each finding is given as its line and its id, or else its rule. */
function finds(
  title,
  code,
  expected,
  { files = {}, filename = 'case.tsx', config = { extends: ['recommended'] } } = {},
) {
  test(title, async (t) => {
    const { root: cwd } = project(t, { 'package.json': '{}', ...files, [filename]: code });
    const { messages } = await lintText(code, { filename, cwd, config });
    t.deepEqual(
      messages.map(({ line, messageId, ruleId }) => `${line} ${messageId ?? ruleId}`),
      expected,
    );
  });
}

const depending = (dependencies) => ({ 'package.json': JSON.stringify({ dependencies }) });

const NOTE = `import { Box, Text } from './kit';
  export const Note = ({ a }: { a: string }) => <Box>{a && <Box />}
    <Text>{a && <Box />}</Text></Box>;`;

finds('accepts an empty string on the web', NOTE, [], { files: depending({ react: '17.0.2' }) });
finds('reports an empty string outside Text in React Native', NOTE, ['2 string'], {
  files: depending({ react: '17.0.2', 'react-native': '0.68.0' }),
});
finds(
  'accepts a number that is hardly ever 0',
  `const Row = (p: { userId: number; createdAt: number; width: number; pageNumber: number; paid: number }) => <p>{p.userId && <a />}{p.createdAt && <a />}
     {p.width && <a />}{p.pageNumber && <a />}{p.paid && <b />}</p>;`,
  ['2 number'],
);
finds(
  'reports a called component only where it reaches a hook, or cannot be called',
  `import { Plain, Named, Live, Kept } from './parts';
   const a = [Plain(), Named()];
   const b = Live();
   const c = Kept();`,
  ['3 called', '4 notCallable'],
  {
    files: {
      'hooks.ts': `import { useState } from 'react';
        export const useName = () => 'a'; export const useLive = () => useDeep(); const useDeep = () => useState()[0];`,
      'parts.tsx': `import { memo } from 'react'; import { useName, useLive } from './hooks';
        export const Plain = () => <a />, Named = () => <a>{useName()}</a>, Live = () => <a>{useLive()}</a>;
        export const Kept = memo(Plain);`,
    },
  },
);
finds(
  'reports a render prop only where it has hooks and the receiver may call it',
  `import { FixedSizeList } from 'react-window'; import styled from 'styled-components'; import { List } from 'kit';
   const Rows = styled(FixedSizeList)({}), Plain = () => <a />, Live = () => <a>{useUser()}</a>;
   const a = <><Rows>{Live}</Rows><FixedSizeList>{Live}</FixedSizeList><List renderItem={Plain} /></>;
   const b = <List renderItem={Live} />;`,
  ['4 passed'],
);
finds(
  'takes a lower-case default export and a route’s component for components',
  `const route = { component: () => <a>{useUser()}</a> };
   const page = ({ a }) => { useUser();
     return a && <a>{useUser()}</a>; };
   export default page;`,
  ['3 conditional'],
);

const SERVER = "import { useCors } from 'yoga';\nexport const plugins = [useCors()];";
const server = (files) => ({ filename: 'server.ts', files });

finds('accepts a use… function in a package without React', SERVER, [], server(depending({ yoga: '1' })));
finds('reports it where it may be a hook', SERVER, ['2 topLevel'], server(depending({ yoga: '1', react: '19' })));
finds(
  'accepts it where its installed package needs no React',
  SERVER,
  [],
  server({ ...depending({ yoga: '1', react: '19' }), 'node_modules/yoga/package.json': '{"version":"1.0.0"}' }),
);
finds(
  'accepts a nested component in a story that renders once',
  `export const Once = () => { const A = () => <input />; return <A />; };
   export const Again = () => { useState(); const A = () => <input />; return <A />; };`,
  ['2 react/no-unstable-nested-components'],
  { filename: 'a.stories.tsx' },
);
finds(
  'accepts a nested component that has no state to lose',
  `import { CheckIcon, DatePicker } from './kit'; function Menu() { const Mark = () => <CheckIcon />;
     const Day = () => <DatePicker />; return <p><Mark /><Day /></p>; }`,
  ['2 react/no-unstable-nested-components'],
);
finds('accepts slashes that are a label', '<p><span>// 01</span>\n<b />// to do</p>;', ['2 putCommentInBraces']);

const MOUNT = 'class A extends React.Component { componentDidMount() { this.setState({}); } }';
const mountRule = (settings) => ({
  files: depending({ react: '18.2.0' }),
  config: { rules: { 'react/no-did-mount-set-state': 'error' }, settings },
});

finds(
  'a version that nobody asked to detect does not silence no-did-mount-set-state',
  MOUNT,
  ['1 noSetState'],
  mountRule({}),
);
finds('"detect" silences it, as in ESLint', MOUNT, [], mountRule({ react: { version: 'detect' } }));
