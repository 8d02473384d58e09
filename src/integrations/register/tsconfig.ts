// The settings of `tsconfig.json` that change what the code does, as SWC's options.
import type { JscConfig } from '@swc/core';
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigJson } from 'get-tsconfig';
import path from 'node:path';
import { UsageError } from '../../config/usage-error.js';

type CompilerOptions = TsConfigJson.CompilerOptions;

const reads = new Map<string, string>();

/** Where the nearest file only refers to others, as in Vite's templates, the one that includes the source counts. */
function compilerOptionsOf(filename: string): CompilerOptions {
  const nearest = getTsconfig(path.dirname(filename), 'tsconfig.json', reads);
  if (!nearest) return {};
  for (const reference of nearest.config.references ?? []) {
    const target = path.resolve(path.dirname(nearest.path), reference.path);
    const file = target.endsWith('.json') ? target : path.join(target, 'tsconfig.json');
    const config = createFilesMatcher({ path: file, config: parseTsconfig(file, reads) })(filename);
    if (config) return config.compilerOptions ?? {};
  }
  return nearest.config.compilerOptions ?? {};
}

export function jscOptions(filename: string): JscConfig {
  const typed = /\.[cm]?tsx?$/.test(filename);
  let options: CompilerOptions;
  try {
    options = compilerOptionsOf(filename);
  } catch (error) {
    throw new UsageError(`The tsconfig.json of ${filename} cannot be read: ${(error as Error).message}`);
  }
  const legacyDecorator = options.experimentalDecorators === true;
  return {
    parser: typed
      ? { syntax: 'typescript', tsx: filename.endsWith('x'), decorators: true }
      : { syntax: 'ecmascript', jsx: true, decorators: true },
    target: 'es2022',
    keepClassNames: true,
    experimental: { keepImportAttributes: true },
    transform: {
      react:
        options.jsx === 'react'
          ? { runtime: 'classic', pragma: options.jsxFactory, pragmaFrag: options.jsxFragmentFactory }
          : { runtime: 'automatic', importSource: options.jsxImportSource },
      ...(legacyDecorator
        ? { legacyDecorator, decoratorMetadata: options.emitDecoratorMetadata }
        : { decoratorVersion: '2022-03' }),
      useDefineForClassFields: !typed || (options.useDefineForClassFields ?? options.target === undefined),
      verbatimModuleSyntax: options.verbatimModuleSyntax ?? false,
    },
  };
}
