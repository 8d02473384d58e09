// The schema of a configuration. Rule entries are checked apart, against each rule's own schema.
import { Option, option, type AnyOption, type Schema } from '../rules/option.js';

const { boolean, either, list, object, oneOf, record, regex, string } = option;

const oneOrMore = (item: AnyOption): AnyOption => either(item, list(item));

const strings = oneOrMore(string());
const version = either(string(), new Option<number>({ type: 'number' }));

const settings = object({
  react: object({
    version: version.doc('The React version, or "detect" to read it from each package.'),
    defaultVersion: version.doc('The React version to assume where none is detected.'),
    flowVersion: version.doc('The Flow version.'),
    pragma: string().doc('The name of the React namespace.'),
    fragment: string().doc('The name of the fragment component in that namespace.'),
    createClass: string().doc('The name of the function that makes a class from an object.'),
  }),
  propWrapperFunctions: list(
    either(string(), object({ property: string().required(), object: string(), exact: boolean() })),
  ).doc('Functions that wrap a `propTypes` object.'),
  componentWrapperFunctions: list(either(string(), object({ property: string().required(), object: string() }))).doc(
    'Functions that wrap a component, as `memo` does.',
  ),
  linkComponents: oneOrMore(either(string(), object({ name: string().required(), linkAttribute: strings }))).doc(
    'Components that act as `<a>`.',
  ),
  formComponents: oneOrMore(either(string(), object({ name: string().required(), formAttribute: strings }))).doc(
    'Components that act as `<form>`.',
  ),
  'jsx-a11y': object({
    components: record(string()).doc('For each component, the element to check it as.'),
    attributes: object({ for: list(string()).doc('The props that tie a label to its control.') }).open(),
    polymorphicPropName: string().doc('The prop that chooses the element that a component renders, such as `as`.'),
    polymorphicAllowList: list(string()).doc('The only components on which that prop does so.'),
    followComponents: boolean().doc("Whether to check the elements that the project's components render."),
  }).open(),
  next: object({ rootDir: strings.doc('The folders of the Next.js applications. They may be globs.') }).open(),
  'react-hooks': object({
    additionalEffectHooks: regex().doc('Matches the names of hooks that act as `useEffect`.'),
    reactPackages: list(string()).doc('Packages that export React’s own `useState`, `useRef` and `useMemo`.'),
    stableResults: record(either(boolean(), list(either(string(), option.integer(0))))).doc(
      'For each hook, `true` if its result never changes, or the members or indexes that never do.',
    ),
  }).open(),
}).open();

const layer = {
  extends: strings.doc('Presets, configuration files or packages to start from.'),
  rules: record(new Option({})).doc('The severity and options of each rule.'),
  settings: settings.doc('Settings that all rules share.'),
  globals: record(oneOf(true, false, 'readonly', 'readable', 'writable', 'writeable', 'off')).doc(
    'Names that are defined without a declaration.',
  ),
};

export const CONFIG_SCHEMA: Schema = object({
  $schema: string(),
  plugins: record(string()).doc('ESLint plugins: for each prefix of rule names, a package or the path of a file.'),
  ...layer,
  ignores: list(string()).doc('Patterns of files and folders not to lint.'),
  overrides: list(
    object({
      files: strings.required().doc('Patterns of the files that it applies to.'),
      ignores: list(string()).doc('Patterns of files that it leaves out.'),
      ...layer,
    }),
  ).doc('Changes for some files. A later one wins.'),
}).schema;
