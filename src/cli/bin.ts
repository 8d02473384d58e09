#!/usr/bin/env node
// The command's entry point. It is built as CommonJS, since Node's ESM loader takes a while to start.
import { runScript } from '../runtime/compiled-script.js';
import { importUrl } from '../runtime/import-url.js';
import { distFile } from '../runtime/package-files.js';

if (process.argv[2] === 'lint') {
  const { exports, save } = runScript('lint');
  (exports as typeof import('./lint-main.js')).main(save);
} else void importUrl(distFile('commands.js').href);
