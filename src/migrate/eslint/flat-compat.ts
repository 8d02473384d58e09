// `FlatCompat` of @eslint/eslintrc, on our reader of the legacy format.
import path from 'node:path';
import { DOTFILES, LegacyReader } from './legacy-reader.js';
import type { Packages } from '../packages.js';
import { EVERYWHERE } from '../scope.js';
import type { Entry, Values } from '../setup.js';

function flatObject({ scope, rules = {}, settings = {}, globals = {} }: Entry): Values {
  const files = scope.map(({ all, none }) => [...all, ...none.map((glob) => `!${glob}`)]);
  return { ...(files[0]?.length !== 0 && { files }), rules, settings, languageOptions: { globals } };
}

/** Its patterns are anchored at `flatBase`, as those of the configuration that uses it are. */
export const flatCompat = (packages: Packages, flatBase: string): unknown =>
  class FlatCompat {
    readonly #base: string;
    readonly #pluginsFrom: string;

    constructor(options: { readonly baseDirectory?: string; readonly resolvePluginsRelativeTo?: string } = {}) {
      this.#base = path.resolve(options.baseDirectory ?? '');
      this.#pluginsFrom = path.resolve(options.resolvePluginsRelativeTo ?? this.#base);
    }

    config(config: Values): Values[] {
      const reader = new LegacyReader(packages, flatBase);
      const base = this.#base;
      reader.read(config, {
        file: path.join(base, 'FlatCompat'),
        base,
        pluginsFrom: this.#pluginsFrom,
        scope: EVERYWHERE,
        chain: [],
      });
      const ignoring = reader.ignores.length > 0 ? [{ ignores: [DOTFILES, ...reader.ignores] }] : [];
      return [...ignoring, ...reader.entries.map(flatObject)];
    }

    extends(...names: string[]): Values[] {
      return this.config({ extends: names });
    }

    env(env: Values): Values[] {
      return this.config({ env });
    }

    plugins(): Values[] {
      return [];
    }
  };
