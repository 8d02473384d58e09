// The two rules that report nothing: they tell ESLint's `no-unused-vars` what JSX uses, so they run on ESLint's tree.
import { Settings } from '../../analysis/file/settings.js';
import type { RuleContext, RuleListeners } from './eslint-api.js';

interface TagName {
  readonly type: string;
  readonly name: string;
  readonly object?: TagName;
}

function markPragma({ sourceCode, settings }: RuleContext): RuleListeners {
  const { pragma, fragment } = new Settings(settings);
  const stated = (tag: RegExp): string | undefined =>
    sourceCode.getAllComments().flatMap(({ value }) => tag.exec(value)?.[1] ?? [])[0];
  const factory = stated(/@jsx\s+([^\s.]+)/) ?? pragma;
  return {
    JSXOpeningElement: (tag: object) => sourceCode.markVariableAsUsed(factory, tag),
    JSXOpeningFragment(tag: object) {
      sourceCode.markVariableAsUsed(factory, tag);
      sourceCode.markVariableAsUsed(stated(/@jsxFrag\s+([^\s.]+)/) ?? fragment, tag);
    },
  };
}

const markTags = ({ sourceCode }: RuleContext): RuleListeners => ({
  JSXOpeningElement(tag: { readonly name: TagName }) {
    let root = tag.name;
    while (root.object) root = root.object;
    const isHost = root === tag.name && (root.type !== 'JSXIdentifier' || /^[a-z]/.test(root.name));
    if (!isHost) sourceCode.markVariableAsUsed(root.name, tag);
  },
});

export const VARIABLE_USES: ReadonlyMap<string, (context: RuleContext) => RuleListeners> = new Map([
  ['react/jsx-uses-react', markPragma],
  ['react/jsx-uses-vars', markTags],
]);
