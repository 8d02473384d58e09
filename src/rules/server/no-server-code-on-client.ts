import { placeText } from '../../analysis/file/places.js';
import { ownModulesOf } from '../../analysis/modules/modules.js';
import { suspectImports, wayToServerCode } from '../../analysis/server/server-code.js';
import { isClientFile } from '../../analysis/server/sides.js';
import { defineRule } from '../rule.js';

const SESSION =
  "import { cookies } from 'next/headers';\nexport const user = async () => (await cookies()).get('user');";
const MENU =
  "'use client';\nimport { user } from './session';\nexport const Menu = () => <button onClick={() => user()} />;";

export default defineRule({
  name: 'fastreact/no-server-code-on-client',
  summary: 'Do not import server-only code in a client component.',
  details:
    "Everything that a `'use client'` file imports, directly or not, is bundled for the browser. The build fails " +
    'if that includes `server-only` or `next/headers`.\n\n' +
    "Type imports and `'use server'` files are not bundled, so they are fine. If the chain of imports passes " +
    'through another client file, the finding is reported there.',
  messages: {
    direct: {
      text: '`{{module}}` works only on the server, but this file runs in the browser.',
      help: 'Use it in a server component, and pass the result down as a prop.',
    },
    reached: {
      text: 'This import pulls server code into the browser: {{way}} ({{place}}) imports `{{module}}`.',
      help: "Get the data in a server component and pass it down, or call a server function from a `'use server'` file.",
    },
  },
  examples: {
    wrong: [{ files: { 'session.js': SESSION }, code: MENU }],
    right: [{ files: { 'session.js': `'use server';\n${SESSION}` }, code: MENU }],
  },
  mentions: ['use client', 'client-only'],
  create: () => ({
    Program(_, file) {
      if (!isClientFile(file)) return;
      for (const { specifier, node } of suspectImports(ownModulesOf(file), file)) {
        const steps = wayToServerCode(ownModulesOf(file), file, specifier);
        if (!steps) continue;
        const cause = steps.at(-1);
        if (!cause) {
          file.report(node, 'direct', { module: specifier });
          continue;
        }
        const way = [specifier, ...steps.slice(0, -1).map((step) => step.specifier)].join(' → ');
        const related = steps.map((step) => ({ place: step.place, label: `\`${step.specifier}\` is imported here.` }));
        file.report(
          node,
          'reached',
          { way, place: placeText(file, cause.place), module: cause.specifier },
          { related },
        );
      }
    },
  }),
});
