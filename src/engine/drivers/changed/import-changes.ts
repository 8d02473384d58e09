import path from 'node:path';
import type { Observation } from '../../../disk/dependency.js';
import { isRecord } from '../../../config/check-value.js';
import { isInside, nearestFile, upwards } from '../../../config/folders.js';
import { readManifest } from '../../../config/json-file.js';
import { DEPENDENCY_SECTIONS } from '../../../config/react-version.js';
import { isSourceFile } from '../../../disk/source-names.js';
import { linkedFiles, PROJECT_FILES } from '../../../disk/tsconfig-links.js';
import { textNow, type Changes } from './changes.js';

/** The fields of a `package.json` that say where imports of the package, and within it, lead. */
const ENTRY_FIELDS = ['name', 'main', 'module', 'types', 'typings', 'typesVersions', 'exports', 'imports'];

/** In a `tsconfig.json`: the value of `extends`, or the `path` of a reference. */
const LINKS = /"(?:extends|path)"\s*:\s*(\[[^\]]*\]|"[^"]*")/g;

const withoutExtension = (file: string): string => file.replace(/(?:\.d)?\.[cm]?[jt]sx?$/i, '');

const packageNameOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? '';

const differ = (before: unknown, after: unknown): boolean => JSON.stringify(before) !== JSON.stringify(after);

interface DeletedFile {
  /** The paths without extension that led to it: its own, and for an index file that of its folder. */
  readonly stems: readonly string[];
  readonly packageName: unknown;
}

/**
 * Tells whether an import may have led to another file at the merge base. That tree is not on disk, so the import
 * cannot be resolved in it, and the answer errs towards yes.
 */
export class ImportChanges {
  readonly #changes: Changes;
  readonly #deleted: readonly DeletedFile[];
  readonly #byFolder = new Map<string, { readonly edited: boolean; readonly namesDeleted: boolean }>();

  constructor(changes: Changes) {
    this.#changes = changes;
    this.#deleted = changes.deleted.filter(isSourceFile).map((file) => {
      const stem = withoutExtension(file);
      const manifest = nearestFile(path.dirname(file), 'package.json');
      const stems = path.basename(stem) === 'index' ? [stem, path.dirname(stem)] : [stem];
      return { stems, packageName: manifest && readManifest(manifest)?.name };
    });
  }

  mayLeadElsewhere([, from, specifier, resolved]: Observation): boolean {
    if (resolved !== null && this.#changes.touches(resolved)) return true;
    const folder = path.dirname(from);
    const { edited, namesDeleted } = this.#mappingsOf(folder);
    if (edited) return true;
    if (specifier.startsWith('.')) {
      const stem = withoutExtension(path.resolve(folder, specifier));
      const isPackage = (): boolean => readManifest(path.join(stem, 'package.json')) !== null;
      return (
        this.#changes.manifests.some((manifest) => manifest.folder === stem) ||
        this.#deleted.some(({ stems }) => stems.some((one) => one === stem || (isInside(stem, one) && isPackage())))
      );
    }
    const lastName = withoutExtension(/[^/#@~]*$/.exec(specifier)?.[0] ?? '');
    const wasDeleted = ({ stems, packageName }: DeletedFile): boolean =>
      packageName === packageNameOf(specifier) || stems.some((stem) => path.basename(stem) === lastName);
    return namesDeleted || this.#deleted.some(wasDeleted) || this.#packageChanged(from, specifier, resolved);
  }

  #packageChanged(from: string, specifier: string, resolved: string | null): boolean {
    const name = packageNameOf(specifier);
    const names = [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`];
    return this.#changes.manifests.some(({ folder, before, after }) => {
      const isAbove = isInside(folder, from);
      const ranges = (manifest: typeof before): unknown[] =>
        DEPENDENCY_SECTIONS.map((section) => manifest[section]).flatMap((listed) =>
          names.map((one) => (isRecord(listed) ? listed[one] : undefined)),
        );
      if (isAbove && differ(ranges(before), ranges(after))) return true;
      const isEntered = isAbove ? specifier.startsWith('#') : resolved !== null && isInside(folder, resolved);
      const matters = isEntered || before.name === name || after.name === name;
      return matters && ENTRY_FIELDS.some((field) => differ(before[field], after[field]));
    });
  }

  /** Looks at the files that can map a name to a path for a folder: each `tsconfig.json` above, with what it links. */
  #mappingsOf(folder: string): { readonly edited: boolean; readonly namesDeleted: boolean } {
    let found = this.#byFolder.get(folder);
    if (found) return found;
    const files = new Set(upwards(folder).flatMap((one) => PROJECT_FILES.map((name) => path.join(one, name))));
    const manifest = nearestFile(folder, 'package.json');
    let mappings = JSON.stringify((manifest && readManifest(manifest)?.imports) ?? null);
    for (const file of files) {
      const text = textNow(file);
      mappings += /"paths"\s*:\s*\{[^}]*/.exec(text)?.[0] ?? '';
      for (const [, links = ''] of text.matchAll(LINKS)) {
        for (const [, link = ''] of links.matchAll(/"([^"]+)"/g))
          for (const one of linkedFiles(file, link)) files.add(one);
      }
    }
    // An alias may stand for a file of another name, which the mapping then spells out.
    const named = new Set(
      [...mappings.matchAll(/"([^"]+)"/g)].map(([, one = '']) => path.basename(withoutExtension(one))),
    );
    found = {
      edited: [...files].some((file) => this.#changes.touches(file)),
      namesDeleted: this.#deleted.some(({ stems }) => stems.some((stem) => named.has(path.basename(stem)))),
    };
    this.#byFolder.set(folder, found);
    return found;
  }
}
