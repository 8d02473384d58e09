// Turns one of the project's own files into JavaScript that Node can run, with its marked functions exported.
import path from 'node:path';
import type { Options } from '@swc/core';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { nearestFile } from '../../config/folders.js';
import { readManifest, readTextFile } from '../../config/json-file.js';
import {
  markerOf,
  parseSource,
  transform,
  tryParseSource,
  withInlineMap,
} from '../../engine/drivers/transform-text.js';
import { distPath } from '../../runtime/package-files.js';
import { loadSwcCore } from '../../runtime/swc-core.js';
import type { TransformResult } from '../../transforms/edited-text.js';
import { hasModuleSyntax, isCommonJs } from '../../transforms/module-format.js';
import { marksOf } from '../../transforms/markers.js';
import { jscOptions } from './tsconfig.js';

type Format = 'module' | 'commonjs';

export interface Compiled {
  readonly format: Format;
  readonly source: string;
}

const marker = markerOf(process.env.FASTREACT_MARKER || undefined, 'FASTREACT_MARKER');

/** Our own bundles lie outside `node_modules` where the package is linked. */
export const isOwnSource = (filename: string): boolean =>
  /\.(?:[cm]?[jt]s|[jt]sx)$/.test(filename) &&
  !filename.split(path.sep).includes('node_modules') &&
  path.dirname(filename) !== distPath('.');

/** As Node decides it, but that a file's syntax outweighs the `type` of its package, as it does in a bundler. */
function formatOf(file: SourceFile, isMarked: boolean): Format {
  if (/\.c[jt]s$/.test(file.filename) || isCommonJs(file)) return 'commonjs';
  if (/\.m[jt]s$/.test(file.filename) || isMarked || hasModuleSyntax(file)) return 'module';
  const manifest = nearestFile(path.dirname(file.filename), 'package.json');
  return manifest && readManifest(manifest)?.type === 'module' ? 'module' : 'commonjs';
}

function withSwc({ filename, text }: SourceFile, exposed: TransformResult | null, format: Format): string {
  const options: Options = {
    filename,
    swcrc: false,
    configFile: false,
    isModule: format === 'module' || 'unknown',
    sourceMaps: 'inline',
    inputSourceMap: exposed ? JSON.stringify(exposed.map) : false,
    module:
      format === 'module'
        ? { type: 'nodenext' }
        : { type: 'commonjs', ignoreDynamic: true, exportInteropAnnotation: true },
    jsc: jscOptions(filename),
  };
  return loadSwcCore().transformSync(exposed?.code ?? text, options).code;
}

/**
 * Null for plain JavaScript with no marker, which Node loads as it is. A file that is required becomes CommonJS, since
 * Node would load the imports of a required ES module without our hooks.
 */
export function compile(filename: string, by: 'import' | 'require'): Compiled | null {
  const isJavaScript = /\.[cm]?js$/.test(filename);
  const file = (isJavaScript ? tryParseSource : parseSource)(readTextFile(filename), filename);
  if (!file) return null;
  const exposed = marksOf(file, marker).length > 0 ? transform(file, { marker }) : null;
  const isPlain = isJavaScript && !file.tree.has('JSXElement') && !file.tree.has('JSXFragment');
  if (isPlain && !exposed) return null;
  const written = formatOf(file, exposed !== null);
  const format = by === 'require' ? 'commonjs' : written;
  return {
    format,
    source: isPlain && exposed && format === written ? withInlineMap(exposed) : withSwc(file, exposed, format),
  };
}
