/** Yarn keeps its own code and the installed packages in `.pnp.*` and `.yarn`, which projects commit. */
const YARN_FILE = /(?:^|[\\/])\.pnp\.(?:c?js|loader\.mjs)$/;

/** Emacs marks a file that is being edited with `.#App.jsx`, which is mostly a link that leads nowhere. */
const EDITOR_LOCK = /(?:^|[\\/])\.#[^\\/]*$/;

export const isSourceFile = (name: string): boolean =>
  /\.(?:[jt]sx?|[cm][jt]s)$/i.test(name) &&
  !(name.includes('.pnp.') && YARN_FILE.test(name)) &&
  !(name.includes('.#') && EDITOR_LOCK.test(name));

export const isNeverEntered = (name: string): boolean => name === 'node_modules' || name === '.git' || name === '.yarn';

export const SUPPRESSIONS_NAME = 'fastreact-suppressions.json';
