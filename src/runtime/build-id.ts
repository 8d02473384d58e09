declare const FASTREACT_BUILD: { readonly id: string; readonly version: string };

/** A hash of the sources, the parser and the manifest, put in by the build. */
export const BUILD_ID = FASTREACT_BUILD.id;

export const VERSION = FASTREACT_BUILD.version;
