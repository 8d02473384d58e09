// The only use of Node's private interfaces. Where `hooksServeRequire` is false, no documented one can change what
// `require` finds, or run compiled code as a full CommonJS module. Later versions of Node never call these functions, so
// a change to those interfaces cannot break them.
import Module from 'node:module';

/** Gives the file that `require(specifier)` loads in the file `from`. `asNode` gives Node's answer, or throws. */
export type RequireResolver = (specifier: string, from: string, asNode: () => string) => string;

interface Resolving {
  _resolveFilename(specifier: string, parent: { filename?: string | null } | null, ...rest: unknown[]): string;
}

interface Compilable {
  _compile(source: string, filename: string, format: string): void;
}

export function patchResolution(resolve: RequireResolver): void {
  const loader = Module as unknown as Resolving;
  const original = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (specifier, parent, ...rest) => {
    const asNode = (): string => original(specifier, parent, ...rest);
    return parent?.filename ? resolve(specifier, parent.filename, asNode) : asNode();
  };
}

export function runAsCommonJs(module: NodeJS.Module, source: string, filename: string): void {
  (module as unknown as Compilable)._compile(source, filename, 'commonjs');
}
