import { SourceMap, type SourceMapPayload, type SourceMapping } from 'node:module';
import type { Plugin } from 'vite';
import { markerOf, mayHaveMarks, transform, tryParseSource } from '../../engine/drivers/transform-text.js';
import { compiledHints, type Origins } from '../../transforms/compiled-hints.js';
import { EditedText } from '../../transforms/edited-text.js';
import { applyHints } from '../../transforms/name-functions.js';
import { TransformError } from '../../transforms/transform-error.js';

/** The file behind a module of the project's own code. With `?raw` or `?url`, the module is not that code. */
function ownSource(id: string): string | null {
  const [file = '', query = ''] = id.split('?');
  const isOwn = !file.startsWith('\0') && !file.includes('/node_modules/') && /\.(?:[cm]?[jt]s|[jt]sx)$/.test(file);
  return isOwn && !/(?:^|&)(?:raw|url|worker|sharedworker)(?:&|=|$)/.test(query) ? file : null;
}

/** It runs before all compilers, which may drop comments. */
export function exposeMarkedPlugin(pattern: RegExp | string | undefined): Plugin {
  const marker = markerOf(pattern, 'exposeMarked.marker');
  return {
    name: 'fastreact:expose-marked',
    enforce: 'pre',
    transform: {
      order: 'pre',
      handler(code, id) {
        const filename = ownSource(id);
        const file = filename && mayHaveMarks(code, marker) && tryParseSource(code, filename);
        if (!file) return null;
        try {
          const result = transform(file, { marker });
          return result.code === file.text ? null : result;
        } catch (error) {
          if (!(error instanceof TransformError)) throw error;
          return this.error(error.message, { line: error.line, column: error.column - 1 });
        }
      },
    },
  };
}

function originIn(payload: unknown): Origins {
  const map = new SourceMap(payload as SourceMapPayload);
  return ([line, column]) => {
    const entry = map.findEntry(line, column) as SourceMapping;
    const isExact = entry.generatedLine === line && entry.generatedColumn === column;
    return isExact ? [entry.originalLine, entry.originalColumn] : null;
  };
}

/**
 * It runs after all compilers, so that the React Compiler and Fast Refresh see the code as it was written. The hints
 * come from that code too, and reach the compiled functions through the source map.
 */
export const nameFunctionsPlugin = (): Plugin => ({
  name: 'fastreact:name-functions',
  enforce: 'post',
  apply: 'serve',
  transform(code, id) {
    const filename = ownSource(id);
    if (!filename || this.environment.config.isProduction) return null;
    const map = this.getCombinedSourcemap();
    const [original] = map.sourcesContent?.length === 1 ? map.sourcesContent : [];
    const source = original && tryParseSource(original, filename);
    const compiled = source && tryParseSource(code, filename, 'js');
    if (!source || !compiled) return null;
    const hints = compiledHints(source, compiled, originIn(map));
    if (hints.size === 0) return null;
    const text = new EditedText(compiled);
    applyHints(text, hints);
    return text.result();
  },
});
