// This file is one folder below the package's root both in the bundles and in the unbundled build that tests import.
import path from 'node:path';
import { pathToFileURL } from 'node:url';

/** A file that the build puts in `dist/`. */
export const distPath = (name: string): string => path.join(path.dirname(import.meta.filename), '../dist', name);

export const distFile = (name: string): URL => pathToFileURL(distPath(name));
