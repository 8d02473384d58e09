import { renderedBy } from '../../analysis/components/rendering.js';
import { isProviderTag } from '../../analysis/react/contexts.js';
import { branchesOf, findProperty, memberName } from '../../analysis/code/expressions.js';
import { freshValueKind } from '../../analysis/code/fresh-values.js';
import { attributesNamed } from '../../analysis/jsx/attribute-scans.js';
import { attributeValue } from '../../analysis/jsx/jsx.js';
import type { Binding } from '../../analysis/scopes/binding.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Expression, Identifier, MemberExpression, Node } from '../../syntax/nodes.js';
import { onEach } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

/** The node that makes a new value, and the variable or member through which it reaches the provider. */
interface Construction {
  readonly node: Node;
  readonly kind: string;
  readonly via: Node | null;
}

const through = (found: Construction | null, via: Node): Construction | null => found && { ...found, via };

function constructedBy(node: Node): Construction | null {
  const kind = freshValueKind(node);
  return kind === null ? null : { node, kind, via: null };
}

/** How many variables and members a value is followed through. */
const MOST_STEPS = 200;

class ConstructionFinder {
  readonly #file: SourceFile;
  readonly #component: Node;
  readonly #seen = new Set<Binding>();
  #steps = 0;

  constructor(file: SourceFile, component: Node) {
    this.#file = file;
    this.#component = component;
  }

  in(expression: Expression): Construction | null {
    if (this.#steps++ > MOST_STEPS) return null;
    for (const branch of branchesOf(expression)) {
      const found = this.#inBranch(branch);
      if (found) return found;
    }
    return null;
  }

  #inBranch(node: Expression): Construction | null {
    if (node.type === 'Identifier') return through(this.#inVariable(node), node);
    if (node.type === 'MemberExpression') return through(this.#inMember(node), node);
    if (node.type !== 'AssignmentExpression') return constructedBy(node);
    // `cache.current ??= {}` keeps its first value.
    const assigned = node.operator === '=' ? this.in(node.right) : null;
    return assigned && { node: assigned.node, kind: 'assigned value', via: node.left };
  }

  /** A member of a new object is new too, unless the object's literal shows what the member holds. */
  #inMember(member: MemberExpression): Construction | null {
    const owner = this.in(member.object);
    const name = memberName(member);
    const property = owner?.node.type === 'ObjectExpression' && name !== null ? findProperty(owner.node, name) : null;
    return property ? this.in(property.value as Expression) : owner;
  }

  #inVariable(identifier: Identifier): Construction | null {
    const binding = this.#file.scopes.resolve(identifier);
    if (!binding || this.#seen.has(binding) || !this.#file.tree.contains(this.#component, binding.scope)) return null;
    this.#seen.add(binding);
    const { declaration, init } = binding;
    if (binding.kind === 'function' || binding.kind === 'class') {
      return declaration === this.#component ? null : constructedBy(declaration);
    }
    return init && this.in(init);
  }
}

export default defineRule({
  name: 'react/jsx-no-constructed-context-values',
  summary: 'Do not give a context provider a value that is re-created on every render.',
  details:
    'React compares context values by identity, so a new object re-renders every component that uses the context.',
  // Its ESLint namesake has no options, but lets any pass.
  options: [option.group({}).open()],
  messages: {
    defaultMsg: {
      text: 'This {{kind}} is new on each render, so every component that uses the context re-renders.',
      help: 'Wrap it in `useMemo`.',
    },
    defaultMsgFunc: {
      text: 'This function is new on each render, so every component that uses the context re-renders.',
      help: 'Wrap it in `useCallback`.',
    },
    withIdentifierMsg: {
      text: 'This {{kind}} is new on each render, and line {{line}} provides it as `{{name}}`, so every component that uses the context re-renders.',
      help: 'Wrap it in `useMemo`.',
    },
    withIdentifierMsgFunc: {
      text: 'This function is new on each render, and line {{line}} provides it as `{{name}}`, so every component that uses the context re-renders.',
      help: 'Wrap it in `useCallback`.',
    },
  },
  examples: {
    wrong: ['const Shop = ({ user, children }) => <Session.Provider value={{ user }}>{children}</Session.Provider>;'],
    right: [
      'function Shop({ user, children }) {\n  const session = useMemo(() => ({ user }), [user]);\n' +
        '  return <Session.Provider value={session}>{children}</Session.Provider>;\n}',
    ],
  },
  differences: [
    {
      note: 'A `Provider` that is destructured from a context is recognised.',
      example:
        'const { Provider } = React.createContext(null);\nconst Shop = ({ user }) => <Provider value={{ user }} />;',
      findings: 1,
    },
    {
      note: 'A member of a new object is not reported where the literal shows that it holds a stable value.',
      example: 'function Shop({ user }) {\n  const all = { user };\n  return <Session.Provider value={all.user} />;\n}',
      findings: 0,
    },
    {
      note: 'An imported context that is its own provider is recognised where the file also reads it as a context, or, from React 19 on, where its name ends in `Context`.',
      example:
        "import { useContext } from 'react';\nimport { Depth } from './depth';\n" +
        'const Nest = () => <Depth value={{ level: useContext(Depth).level + 1 }} />;',
      findings: 1,
    },
    {
      note: 'A variable is followed from an inner block or callback to wherever the component declares it.',
      example:
        'function Shop({ user }) {\n  const session = { user };\n' +
        '  if (user) {\n    return <Session.Provider value={session} />;\n  }\n  return null;\n}',
      findings: 1,
    },
    {
      note: 'A provider that is made inside `useMemo`, an effect or an event handler is not made on each render.',
      example: 'const Shop = ({ user }) => useMemo(() => <Session.Provider value={{ user }} />, [user]);',
      findings: 0,
    },
  ],
  create: () =>
    onEach(
      ({ tree }) => attributesNamed(tree, 'value'),
      (attribute, file) => {
        const value = attributeValue(attribute);
        if (!value || !isProviderTag(file, attribute.parent.name)) return;
        const component = renderedBy(file, attribute);
        const found = component && new ConstructionFinder(file, component.node).in(value);
        if (!found) return;
        const { node, kind, via } = found;
        const isCallback = kind === 'function';
        if (!via) return file.report(node, isCallback ? 'defaultMsgFunc' : 'defaultMsg', { kind });
        const data = { kind, name: via.raw, line: file.source.line(via.start) };
        file.report(node, isCallback ? 'withIdentifierMsgFunc' : 'withIdentifierMsg', data);
      },
    ),
});
