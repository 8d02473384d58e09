#!/usr/bin/env node
// The command's entry point. It is built as CommonJS, since Node's ESM loader takes a while to start.
import module from 'node:module';
import { distFile, requireDist } from '../runtime/package-files.js';

// Node 22.8 and later keep the bytecode of what is loaded from here on, and compile again where it is damaged.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

if (process.argv[2] === 'lint') requireDist('lint.cjs');
else void import(distFile('commands.js').href);
