import path from 'node:path';
import { UsageError } from '../config/usage-error.js';
import { markerOf, parseSource, transform, withInlineMap } from '../engine/drivers/transform-text.js';
import { printable } from '../report/terminal.js';
import { TransformError } from '../transforms/transform-error.js';
import { defineCommand } from './command.js';
import { readNamedFile } from './named-file.js';
import { writeError, writeOut } from './output.js';

const FLAGS = {
  'name-functions': { help: 'Give the anonymous functions in components and hooks names, for stack traces.' },
  all: { help: 'Also name those that Fast Refresh and the React Compiler read.' },
  'expose-marked': { help: 'Export the inline functions that are marked /* @t(name) */.' },
  marker: { value: '<pattern>', help: 'Another marker: a regular expression whose first group is the name.' },
  'source-map': { help: 'End the output with an inline source map.' },
} as const;

export default defineCommand('transform <flags> <file>', FLAGS, async ({ flags, positionals: [file, other] }) => {
  const { 'name-functions': names, 'expose-marked': exposes } = flags;
  if (!names && !exposes) throw new UsageError('Name a transform: --name-functions, --expose-marked, or both.');
  if (flags.all && !names) throw new UsageError('--all goes with --name-functions.');
  if (flags.marker !== undefined && !exposes) throw new UsageError('--marker goes with --expose-marked.');
  if (file === undefined || other !== undefined) throw new UsageError('Name one file to transform.');
  const naming = names ? (flags.all ? 'all' : 'safe') : undefined;
  const marker = exposes ? markerOf(flags.marker, '--marker') : undefined;
  try {
    const { code, map } = transform(parseSource(readNamedFile(file), file), { naming, marker });
    // A relative source would be looked for beside the output, wherever that is saved.
    writeOut([flags['source-map'] ? withInlineMap({ code, map: { ...map, sources: [path.resolve(file)] } }) : code]);
    return 0;
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    writeError(`${printable(error.message)}\n`);
    return 1;
  }
});
