import { requireDist } from './package-files.js';

/**
 * `@swc/core` has an install script, which pnpm refuses and others warn of. So its JavaScript is bundled, and the
 * packages of its binaries, which have no script, are our own optional dependencies.
 */
export const loadSwcCore = (): typeof import('@swc/core') => requireDist('swc-core.cjs') as typeof import('@swc/core');
