import test from 'ava';
import { declaredProps } from '#src/analysis/props/declared-props.js';
import { sourceFile } from '../../support/source-file.js';

const BOOK = 'interface Book { title: string; isbn?: string }';

/** The props of the last component: `?` marks an optional one, `+` a read-only one, and `…` that there may be more. */
function describe(code, filename) {
  const file = sourceFile(code, filename);
  const props = declaredProps(file, file.components.all.at(-1));
  const names = props.all.map(({ name, required, readonly }) => `${readonly ? '+' : ''}${name}${required ? '' : '?'}`);
  return [...names.sort(), ...(props.open ? ['…'] : [])].join(' ');
}

for (const [type, expected, declarations = ''] of [
  ['Book', 'isbn? title'],
  ["Pick<Book, 'title'>", 'title'],
  ['Omit<Book, Hidden>', 'isbn?', "type Hidden = 'title' | 'year';"],
  ['Omit<Book & { year: 1 }, keyof Book>', 'year'],
  ['Omit<Book, keyof Imported>', '…'],
  ['Partial<Book>', 'isbn? title?'],
  ['Readonly<Required<Book>>', '+isbn +title'],
  ['React.PropsWithChildren<Book>', 'children? isbn? title'],
  ["Record<'a' | 'b', 1>", 'a b'],
  ['Record<string, 1>', '…'],
  ['{ a: 1; [key: string]: 1 }', 'a …'],
  ['Book & Imported', 'isbn? title …'],
  ['{ a: 1 } | { b?: 1 } | undefined', 'a b?'],
  ['Copy', 'isbn title year', 'interface Copy extends Book { isbn: string }\ninterface Copy { year: 1 }'],
  ['Boxed<Book>', 'isbn? size title', 'type Boxed<T, U = { size: 1 }> = T & U;'],
  ['Shelf<Book>', 'isbn? row title', 'type Same<T> = T;\ninterface Shelf<T> extends Same<T> { row: 1 }'],
  ['Kit.Props', 'a', 'namespace Kit { export type Props = { a: 1 } }'],
  ["Order['book']", 'isbn? title', 'type Order = { book: Book };'],
  ["Order<Book>['book']", '…', 'type Order<T extends {}> = { book: T };'],
  ['ReturnType<typeof select>', 'a b', 'function select(state) { return { a: state.a, ...{ b: 1 } }; }'],
  ['ReturnType<typeof select>', 'a …', 'const select = (state) => ({ ...state, a: 1 });'],
  ['ComponentProps<typeof Card>', 'children? isbn? title', 'const Card = (props: Book) => <b />;'],
  ["ComponentProps<'a'>", '…'],
  ['ComponentProps<typeof View>', 'children? …'],
  ['Partial<Book>', 'own', 'type Partial<T> = { own: T };'],
  ['Loop', 'a …', 'type Loop = { a: 1 } & Loop;'],
  ['Grow<Book>', '…', 'type Grow<T> = Grow<T & T>;'],
  ['any', '…'],
]) {
  test(`resolves ${type} ${declarations}`.trim(), (t) => {
    t.is(describe(`${BOOK}\n${declarations}\nconst View = (props: ${type}) => <b />;`), expected);
  });
}

test('takes the bound of a type parameter', (t) => {
  t.is(describe(`${BOOK}\nfunction View<P extends Book>(props: P) { return <b />; }`), 'isbn? title');
});

test('resolves a name in the scope where it stands', (t) => {
  t.is(describe(`${BOOK}\nfunction make() { type Book = { own: 1 }; const View = (props: Book) => <b />; }`), 'own');
});

test('gives up on a type that doubles at each level', (t) => {
  const levels = Array.from({ length: 60 }, (_, i) => `type T${i + 1} = T${i} & T${i};`).join('\n');
  t.is(describe(`type T0 = { a: 1 };\n${levels}\nconst View = (props: T60) => <b />;`), 'a …');
});

test('lets a later member of a Flow type replace a spread one', (t) => {
  const code = 'type Base = {| a?: 1, +b: 1 |};\nconst View = (props: { ...$Exact<Base>, a: 1 }) => <b />;';
  t.is(describe(code, 'case.js'), '+b a');
});

test('joins a type and propTypes', (t) => {
  t.is(describe('const View = (props: { a: 1 }) => <b />;\nView.propTypes = { b: text };'), 'a b?');
});
