import { isInPagesFolder } from '../../analysis/next/file-roles.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

const DATA_FUNCTIONS = ['getStaticProps', 'getStaticPaths', 'getServerSideProps'];

/** Whether one letter is added, missing or changed. */
function isOneEditAway(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a.slice(at + Number(a.length >= b.length)) === b.slice(at + Number(b.length >= a.length));
}

function declaredNames(declaration: Node | null): string[] {
  if (declaration?.type === 'FunctionDeclaration') return declaration.id ? [declaration.id.name] : [];
  if (declaration?.type !== 'VariableDeclaration') return [];
  return declaration.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? id.name : []));
}

export default defineRule({
  name: '@next/next/no-typos',
  summary: 'Spell `getStaticProps` and the other data fetching functions correctly.',
  details:
    'Next.js ignores an export that is one letter away from `getStaticProps`, `getStaticPaths` or ' +
    '`getServerSideProps`.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: 'Next.js never calls `{{name}}`.',
      help: 'Did you mean `{{meant}}`?',
    },
  },
  examples: {
    wrong: [{ filename: 'pages/index.jsx', code: 'export async function getStaticProp() {}' }],
    right: [{ filename: 'pages/index.jsx', code: 'export async function getStaticProps() {}' }],
  },

  create: () => ({
    Program(_, file) {
      if (!file.filename.includes('pages')) return;
      for (const statement of file.tree.all('ExportNamedDeclaration')) {
        for (const name of declaredNames(statement.declaration)) {
          const meant = DATA_FUNCTIONS.find((known) => isOneEditAway(name, known));
          if (meant && isInPagesFolder(file)) file.report(statement, 'found', { name, meant });
        }
      }
    },
  }),
});
