import type { FilePlace } from '../analysis/file/places.js';
import type { Settings, SharedSettings } from '../analysis/file/settings.js';
import type { SourceFile } from '../analysis/file/source-file.js';
import type { NodesByType, NodeType, Span } from '../syntax/nodes.js';
import type { Edit } from './edit.js';
import type { AnyOption, ValueOf } from './option.js';

/** Values for the `{{name}}` places of a message. */
export type MessageData = Readonly<Record<string, string | number>>;

/** Edits that do not overlap, applied as one. Null offers no fix. A fix that would lose a comment is withheld. */
export type Fix = Edit | readonly Edit[] | null;

export interface Suggestion<Id extends string> {
  readonly messageId: Id;
  readonly data?: MessageData;
  readonly fix: Fix;
}

/** Another place that bears on a finding: a range of the linted file, or a place in any file. */
export interface Related {
  readonly place: Span | FilePlace;
  /** What happens there, as a sentence. */
  readonly label: string;
}

export interface Remedies<Id extends string> {
  /** Sentences to put after the message, such as the way to a cause in another file. */
  readonly detail?: string;
  /** The way to the cause, in order. Editors and SARIF show it, so the message must stand without it. */
  readonly related?: readonly Related[];
  /** Applied by `--fix`, so it must keep the code's behaviour but for what the rule intends. */
  readonly fix?: Fix;
  /** Offered in editors and never applied by `--fix`. */
  readonly suggestions?: readonly Suggestion<Id>[];
}

/** A file as a rule sees it. */
export interface RuleFile<Id extends string = string> extends SourceFile {
  /** Reports a range, or a bare offset for a finding that has a start and no end. */
  report(place: Span | number, messageId: Id, data?: MessageData | null, remedies?: Remedies<Id>): void;
  /** Reports with a message that the user wrote in the rule's options. As in ESLint, the finding has no message id. */
  reportCustom(place: Span, text: string, data?: MessageData): void;
  /** Whether the configuration or a `global` comment declares the name. */
  isGlobal(name: string): boolean;
}

/** Each is called for all nodes of its type, in source order, before the next one is. */
export type Listeners<Id extends string = string> = {
  readonly [T in NodeType]?: (node: NodesByType[T], file: RuleFile<Id>) => void;
};

export interface Message {
  /** The problem, and the reason where it is not plain. */
  readonly text: string;
  /** The remedy. */
  readonly help?: string;
}

/** Code for the rule's page. It runs as a test, as `example.jsx` unless it names a file. */
export type Example =
  | string
  | {
      readonly code: string;
      readonly options?: readonly unknown[];
      readonly settings?: SharedSettings;
      readonly filename?: string;
      /** The other files of its project, by path. */
      readonly files?: Readonly<Record<string, string>>;
    };

/** A case where the rule departs from its ESLint namesake. It is listed in the docs, and runs as a test. */
export interface Difference {
  /** What we do, and why that is right. */
  readonly note: string;
  readonly example: Example;
  /** How many findings the example has here. */
  readonly findings: number;
  /** The example after `--fix`, where the difference lies in the fix. */
  readonly output?: string;
}

/** What a rule's page says. */
export interface RuleDocs {
  /** Markdown: why the rule exists, and what a user must know of it. */
  readonly details?: string;
  readonly examples: { readonly wrong: readonly Example[]; readonly right: readonly Example[] };
  readonly differences?: readonly Difference[];
  /** The option without which a `fixable` rule fixes nothing. */
  readonly fixOnlyWith?: string;
}

type Values<O extends readonly AnyOption[]> = { readonly [K in keyof O]: ValueOf<O[K]> };

export interface Rule<
  Id extends string = string,
  O extends readonly AnyOption[] = readonly AnyOption[],
> extends RuleDocs {
  readonly name: string;
  /** One sentence, in the imperative. */
  readonly summary: string;
  /** Other names that turn it on. */
  readonly aliases?: readonly string[];
  /** The rule to use instead. */
  readonly replacedBy?: string;
  readonly fixable?: true;
  readonly suggests?: true;
  /** One schema per position. */
  readonly options?: O;
  readonly messages: Readonly<Record<Id, Message>>;
  /** Its findings carry no `messageId`, because those of its ESLint namesake have none. */
  readonly withoutMessageIds?: true;
  /** A shortcut: the rule can report only in a file that has one of these as a whole name or string. */
  readonly mentions?: readonly string[];
  /** Runs once per configuration, not per file: keep no state of a file in it, but in `file.fact`. */
  create(options: Values<O>, settings: Settings): Listeners<NoInfer<Id>>;
}

export const defineRule = <Id extends string, const O extends readonly AnyOption[] = []>(rule: Rule<Id, O>): Rule =>
  rule as unknown as Rule;
