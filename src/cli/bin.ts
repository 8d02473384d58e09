#!/usr/bin/env node
// The command's entry point. It is built as CommonJS, since Node's ESM loader takes a while to start.
import module from 'node:module';
import { distFile, requireDist } from '../runtime/package-files.js';
import { HELP_WORDS, isCommandName, VERSION_WORDS } from './command-names.js';

// Node 22.8 and later keep the bytecode of what is loaded from here on, and compile again where it is damaged.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

const first = process.argv[2] ?? '';
const lints = isCommandName(first) ? first === 'lint' : !VERSION_WORDS.includes(first) && !HELP_WORDS.includes(first);
if (lints) requireDist('lint.cjs');
else void import(distFile('commands.js').href);
