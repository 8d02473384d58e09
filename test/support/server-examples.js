// A Next.js application with one route for each example. The examples with a «marked» range fail under Next.js 16.5, and
// the others render.

export const API = 'fastreact/no-client-api-on-server';
export const PROPS = 'fastreact/no-unserializable-props';
export const IMPORTS = 'fastreact/no-server-code-on-client';

const CLIENT = "'use client';\n";
const COUNTER = "import { useState } from 'react';\nexport const Counter = () => <b>{useState(0)[0]}</b>;";
const LIST = { 'list.tsx': `${CLIENT}export const List = (props) => <ul />;` };
const ACTIONS = { 'actions.ts': "'use server';\nexport async function save() {}" };
const SESSION = {
  'session.ts':
    "import { cookies } from 'next/headers';\nexport type User = {};\nexport const user = async () => (await cookies()).get('u');",
};
const BUTTON = {
  'button.tsx': `export function Button({ asChild, onPress, ...props }) {
  const Tag = asChild ? 'span' : 'button';
  return <Tag onFocus={onPress} {...props} />;
}`,
};

const page = (head, markup, body = '') =>
  `${head}\nexport default function Page() {\n  ${body}\n  return ${markup};\n}`;
const from = (names, file) => `import { ${names} } from './${file}';`;
/** A page that renders `Part`, which `part.tsx` exports. */
const withPart = (use, part, more) => ({ 'page.tsx': page(from('Part', 'part'), use), 'part.tsx': part, ...more });
const withList = (use, head = '', more = {}) => ({
  'page.tsx': page(`${from('List', 'list')}\n${head}`, use),
  ...LIST,
  ...more,
});
/** A client component that has these imports. */
const withImports = (head, use, more) =>
  withPart('<Part />', `${CLIENT}${head}\nexport const Part = () => <p onClick={() => ${use}} />;`, {
    ...SESSION,
    ...more,
  });

/** By rule, and by the folder of each route under `app/`. */
export const EXAMPLES = {
  [API]: {
    'state in a page': { 'page.tsx': page("import { useState } from 'react';", '<p />', '«useState»(0);') },
    'an effect on the namespace': {
      'page.tsx': page("import React from 'react';", '<p />', '«React.useEffect»(() => {});'),
    },
    'a hook of the router': {
      'page.tsx': page("import { usePathname } from 'next/navigation';", '<p />', '«usePathname»();'),
    },
    'the hooks that the server has': {
      'page.tsx': page(
        "import { useCallback, useId, useMemo } from 'react';",
        '<p id={useId()} />',
        'useMemo(() => 1, []); useCallback(() => {}, []);',
      ),
    },
    'a handler in a layout': {
      'layout.tsx': 'export default ({ children }) => <p «onClick={() => history.back()}»>{children}</p>;',
      'page.tsx': page('', 'null'),
    },
    'a named handler': { 'page.tsx': page('', '<p «onClick={close}» />', 'function close() {}') },
    'a server function as a handler': { 'page.tsx': page(from('save', 'actions'), '<p onClick={save} />'), ...ACTIONS },
    'a handler that a component passes on': {
      'page.tsx': page(from('Button', 'button'), '<Button «onClick={() => {}}» />'),
      ...BUTTON,
    },
    'a handler that a component renames': {
      'page.tsx': page(from('Button', 'button'), '<Button «onPress={() => {}}» />'),
      ...BUTTON,
    },
    'a handler that nobody gives': { 'page.tsx': page(from('Button', 'button'), '<Button />'), ...BUTTON },
    'a callback that the server calls': withPart(
      '<Part onRow={() => 1} />',
      'export const Part = ({ onRow }) => <p>{onRow()}</p>;',
    ),
    'state two components down': withPart(
      '<«Part» />',
      `${from('Counter', 'counter')}\nexport const Part = () => <Counter />;`,
      { 'counter.tsx': COUNTER },
    ),
    'state behind the directive': withPart(
      '<Part />',
      `${from('Counter', 'counter')}\nexport const Part = () => <Counter />;`,
      { 'counter.tsx': CLIENT + COUNTER },
    ),
    'state behind a client barrel': withPart('<Part />', "export * from './kit';", {
      'kit.ts': `${CLIENT}export { Counter as Part } from './counter';`,
      'counter.tsx': COUNTER,
    }),
    'state behind a plain barrel': withPart('<«Part» />', "export * from './kit';", {
      'kit.ts': "export { Counter as Part } from './counter';",
      'counter.tsx': COUNTER,
    }),
    'state in memo': withPart(
      '<«Part» />',
      `import { memo } from 'react';\n${COUNTER}\nexport const Part = memo(Counter);`,
    ),
    'state in a custom hook': withPart(
      '<«Part» />',
      `${from('useOpen', 'open')}\nexport const Part = () => <p>{useOpen()}</p>;`,
      {
        'open.ts': "import { useRef } from 'react';\nexport const useOpen = () => useRef(1).current;",
      },
    ),
    'state in a higher-order component': withPart(
      '<«Part» />',
      "import React from 'react';\nconst withCount = (Inner) => () => <Inner n={React.useState(0)[0]} />;\nexport const Part = withCount(() => null);",
    ),
    'state in a lazy component': {
      'page.tsx': page(
        "import dynamic from 'next/dynamic';\nconst Part = «dynamic(() => import('./counter'))»;",
        '<Part />',
      ),
      'counter.tsx': `${COUNTER}\nexport default Counter;`,
    },
    'a page from another file': {
      'page.tsx': "export { «Counter as default» } from './counter';",
      'counter.tsx': COUNTER,
    },
    'a page from a client file': {
      'page.tsx': "export { Counter as default } from './counter';",
      'counter.tsx': CLIENT + COUNTER,
    },
    'a client page': { 'page.tsx': `${CLIENT}${COUNTER.replace('export ', '')}\nexport default Counter;` },
    'a provider': withPart(
      '<«Part».Provider value={1} />',
      "import { createContext } from 'react';\nexport const Part = createContext(0);",
    ),
    'a class': withPart(
      '<«Part» />',
      "import { Component } from 'react';\nexport class Part extends Component {\n  render() { return null; }\n}",
    ),
    'a client-only module': withPart('<«Part» />', "import 'client-only';\nexport const Part = () => <p />;"),
    'a handler in a component': withPart(
      '<«Part» rows={[1]} />',
      'export const Part = ({ rows }) => rows.map((row) => <p key={row} onClick={() => {}} />);',
    ),
    'a handler that only some callers ask for': withPart(
      '<Part />',
      'export const Part = ({ onClose }) => <p>{onClose && <b onClick={() => onClose()} />}</p>;',
    ),
    'a handler after the plain form': withPart(
      '<Part />',
      'export function Part({ live }) {\n  if (!live) return <p />;\n  return <p onClick={() => {}} />;\n}',
    ),
    'a call into a client file': {
      'page.tsx': page(from('useOpen', 'open'), '<p>{«useOpen»()}</p>'),
      'open.ts': `${CLIENT}export const useOpen = () => 1;`,
    },
    'components in a circle': withPart(
      '<Part n={1} />',
      `${from('Other', 'other')}\nexport const Part = ({ n }) => n > 0 && <Other n={n} />;`,
      {
        'other.tsx': `${from('Part', 'part')}\nexport const Other = ({ n }) => <Part n={n - 1} />;`,
      },
    ),
    'a server-only file': {
      'page.tsx': "export { default } from './part';",
      'part.tsx': "import 'server-only';\nexport default ({ params }) => params && <p «onClick={() => {}}» />;",
    },
  },
  [PROPS]: {
    'a function': withList('<List «format={(row) => row.name}» />'),
    'a handler for a client component': withList('<List «onPick={() => {}}» />'),
    'a function as the child': withList('<List>{«() => <li />»}</List>'),
    'a function inside of data': withList('<List «columns={columns}» />', from('columns', 'columns'), {
      'columns.ts': 'export const columns = [{ cell() {} }];',
    }),
    'data from a client file': withList('<List columns={columns} />', from('columns', 'columns'), {
      'columns.ts': `${CLIENT}export const columns = [{ cell() {} }];`,
    }),
    'a spread function': withList('<List «{...options}» />', 'const options = { size: 1, sort: () => 0 };'),
    'a server component as a prop': withList('<List «icon={Star}» />', 'const Star = () => <svg />;'),
    'a client component as a prop': withList('<List icon={List} />'),
    'an instance': withList('<List «price={new Money()}» />', 'class Money {}'),
    'a regular expression': withList('<List «match={/a/}» />'),
    'an instance with toJSON': withList('<List price={new Money()} />', 'class Money { toJSON() { return 1; } }'),
    'what React can send': withList(
      '<List a={new Date(0)} b={new Map()} c={new Set()} d={<p />} e={Promise.resolve(1)} f={[{ g: 1n }]} />',
    ),
    'server functions': withList(
      "<List a={save} b={save.bind(null, 1)} c={async () => { 'use server'; }} />",
      from('save', 'actions'),
      ACTIONS,
    ),
    'a function for a server component': withPart(
      '<Part format={() => 1} />',
      `${from('List', 'list')}\nexport const Part = ({ format, ...rest }) => <List {...rest} text={format()} />;`,
      LIST,
    ),
    'a function that a server component passes on': withPart(
      '<Part «format={() => 1}» />',
      `${from('List', 'list')}\nexport const Part = (props) => <List show={props.format} />;`,
      LIST,
    ),
    'a handler for a link': {
      'page.tsx': page("import Link from 'next/link';", '<Link href="/" «onClick={() => {}}» />'),
    },
    'a plain function as an action': { 'page.tsx': page('', '<form «action={async () => {}}» />') },
  },
  [IMPORTS]: {
    'a direct import': withImports("«import { cookies } from 'next/headers';»", 'cookies()'),
    'an import two files down': withImports(`«${from('greet', 'greet')}»`, 'greet()', {
      'greet.ts': `${from('user', 'session')}\nexport const greet = () => user();`,
    }),
    'a server-only module': withImports(`«${from('key', 'secret')}»`, 'key', {
      'secret.ts': "import 'server-only';\nexport const key = 1;",
    }),
    'a barrel with server code': withImports(`«${from('one', 'all')}»`, 'one', {
      'all.ts': "export * from './session';\nexport const one = 1;",
    }),
    'a dynamic import': withImports('', "«import('./session')»"),
    'a circle of imports': withImports(`«${from('a', 'a')}»`, 'a()', {
      'a.ts': `${from('b', 'b')}\nexport const a = () => b;`,
      'b.ts': `${from('a', 'a')}\n${from('user', 'session')}\nexport const b = () => [a, user];`,
    }),
    'an import of a type': withImports("import type { User } from './session';", '({} as User)'),
    'names that only types use': withImports(from('User, user', 'session'), '({} as User | typeof user)'),
    'a module of server functions': withImports(from('leave', 'leave'), 'leave()', {
      'leave.ts': `'use server';\n${from('user', 'session')}\nexport async function leave() { await user(); }`,
    }),
    'another client file on the way': withImports(from('who', 'who'), 'who()', {
      'who.ts': `${CLIENT}«${from('user', 'session')}»\nexport const who = () => user();`,
    }),
  },
};

export const folderOfExample = (title) => `app/${title.replaceAll(' ', '-')}`;
