/** Yarn keeps its own code and the installed packages in `.pnp.*` and `.yarn`, which projects commit. */
const YARN_FILE = /(?:^|[\\/])\.pnp\.(?:c?js|loader\.mjs)$/;

export const isSourceFile = (name: string): boolean =>
  /\.(?:[jt]sx?|[cm][jt]s)$/i.test(name) && !(name.includes('.pnp.') && YARN_FILE.test(name));

export const isNeverEntered = (name: string): boolean => name === 'node_modules' || name === '.git' || name === '.yarn';

export const SUPPRESSIONS_NAME = 'fastreact-suppressions.json';
