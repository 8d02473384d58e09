// This file is one folder below the package's root both in the bundle and in the unbundled build that tests import.

/** A file that the build puts in `dist/`. */
export const distFile = (name: string): URL => new URL(`../dist/${name}`, import.meta.url);
