// Typed projects of the corpus, each with a `tsconfig.json` and the packages that hold its types.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { copySources, corpusFolder, once } from '../home.js';

const REACT = 'react@19 react-dom@19 @types/react@19 @types/react-dom@19';
const REACT_ADMIN = 'react-admin@5.15.4 @types/lodash@4';

/** By folder of the corpus. A project's own package brings its dependencies, and is what its examples import. */
export const PROJECTS: Readonly<Record<string, string>> = {
  'patternfly-react-core-6.6.1': '@patternfly/react-core@6.6.1',
  'ra-ui-materialui-5.15.4': REACT_ADMIN,
  'wordpress-components-41.0.0': '@wordpress/components@41.0.0',
  'blueprintjs-core-6.20.0': '@blueprintjs/core@6.20.0',
  'ra-core-5.15.4': REACT_ADMIN,
  'tldraw-5.4.2': 'tldraw@5.4.2',
};

const TSCONFIG = {
  compilerOptions: {
    target: 'esnext',
    module: 'esnext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    strict: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['src'],
};

export const installed = (name: string): string =>
  once(`typed-${name}`, (cwd) => {
    copySources(path.join(corpusFolder(), name), path.join(cwd, 'src'));
    fs.writeFileSync(path.join(cwd, 'package.json'), '{ "private": true }');
    fs.writeFileSync(path.join(cwd, 'tsconfig.json'), JSON.stringify(TSCONFIG));
    const packages = `${PROJECTS[name]} ${REACT} typescript@5.9.3`.split(' ');
    const flags = ['--legacy-peer-deps', '--ignore-scripts', '--no-audit', '--silent'];
    execFileSync('npm', ['install', ...flags, ...packages], { cwd, stdio: 'inherit' });
  });
