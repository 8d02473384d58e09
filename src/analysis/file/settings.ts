/** The settings of eslint-plugin-jsx-a11y, and `followComponents`. */
export interface AccessibilitySettings {
  readonly components?: Readonly<Record<string, string>>;
  readonly attributes?: { readonly for?: readonly string[] };
  readonly polymorphicPropName?: string;
  readonly polymorphicAllowList?: readonly string[];
  readonly followComponents?: boolean;
}

type OneOrMore<T> = T | readonly T[];

/** The `settings` of a configuration, as users write them: eslint-plugin-react's and the hooks plugin's. */
export interface SharedSettings {
  readonly react?: {
    /** A version, or `detect`. */
    readonly version?: string | number;
    /** The version to assume where `detect` finds none. */
    readonly defaultVersion?: string | number;
    /** Set where `version` was detected although the configuration says nothing of it. */
    readonly versionInferred?: boolean;
    readonly flowVersion?: string | number;
    readonly pragma?: string;
    readonly fragment?: string;
    readonly createClass?: string;
  };
  readonly propWrapperFunctions?: readonly (
    string | { readonly property: string; readonly object?: string; readonly exact?: boolean }
  )[];
  readonly componentWrapperFunctions?: readonly (string | { readonly property: string; readonly object?: string })[];
  readonly linkComponents?: OneOrMore<string | { readonly name: string; readonly linkAttribute?: OneOrMore<string> }>;
  readonly formComponents?: OneOrMore<string | { readonly name: string; readonly formAttribute?: OneOrMore<string> }>;
  readonly 'jsx-a11y'?: AccessibilitySettings;
  readonly next?: { readonly rootDir?: OneOrMore<string> };
  readonly 'react-hooks'?: {
    readonly additionalEffectHooks?: string;
    readonly reactPackages?: readonly string[];
    readonly stableResults?: Readonly<Record<string, boolean | readonly (string | number)[]>>;
  };
  readonly [other: string]: unknown;
}

type Version = readonly [major: number, minor: number, patch: number];

const NEWEST: Version = [999, 999, 999];

/** Reads the first version in a text such as `16.3` or `^18.2.0`. */
export function parseVersion(text: string | number | undefined): Version | null {
  const found = /(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(String(text ?? ''));
  return found && [Number(found[1]), Number(found[2] ?? 0), Number(found[3] ?? 0)];
}

const atLeast = (have: Version, major: number, minor: number, patch: number): boolean =>
  (have[0] - major || have[1] - minor || have[2] - patch) >= 0;

/** The settings with their defaults. `detect` has been replaced by then; where no version is known, it is the newest. */
export class Settings {
  readonly shared: SharedSettings;
  readonly pragma: string;
  readonly fragment: string;
  readonly createClass: string;
  readonly #react: Version;
  readonly #flow: Version;

  constructor(shared: SharedSettings) {
    const { react } = shared;
    this.shared = shared;
    this.pragma = react?.pragma || 'React';
    this.fragment = react?.fragment || 'Fragment';
    this.createClass = react?.createClass || 'createReactClass';
    this.#react = parseVersion(react?.version) ?? parseVersion(react?.defaultVersion) ?? NEWEST;
    this.#flow = parseVersion(react?.flowVersion) ?? NEWEST;
  }

  reactAtLeast(major: number, minor = 0, patch = 0): boolean {
    return atLeast(this.#react, major, minor, patch);
  }

  /** Whether the configuration states a version, or asks for `detect` and one is found. */
  get reactVersionStated(): boolean {
    return this.#react[0] !== NEWEST[0] && !this.shared.react?.versionInferred;
  }

  flowAtLeast(major: number, minor = 0, patch = 0): boolean {
    return atLeast(this.#flow, major, minor, patch);
  }
}
