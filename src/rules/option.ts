// The vocabulary of rule options. One schema gives an option's type, validation, JSON Schema and docs.

/** The part of JSON Schema that options use. */
export interface Schema {
  readonly type?: 'boolean' | 'string' | 'integer' | 'number' | 'array' | 'object';
  readonly enum?: readonly (string | number | boolean | null)[];
  readonly format?: 'regex';
  readonly minimum?: number;
  readonly items?: Schema;
  readonly minItems?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: boolean | Schema;
  readonly anyOf?: readonly Schema[];
  readonly default?: unknown;
  readonly description?: string;
}

/** `T` is what a rule receives; `Present` says that it always receives one. */
export class Option<T, Present extends boolean = false> {
  declare readonly value: T;
  declare readonly present: Present;
  readonly schema: Schema;
  readonly isRequired: boolean;

  constructor(schema: Schema, isRequired = false) {
    this.schema = schema;
    this.isRequired = isRequired;
  }

  /** One sentence for the docs and for editors. */
  doc(description: string): Option<T, Present> {
    return new Option({ ...this.schema, description }, this.isRequired);
  }

  default(value: T): Option<T, true> {
    return new Option({ ...this.schema, default: value });
  }

  /** As a property of an object, it must be given. */
  required(): Option<T, true> {
    return new Option(this.schema, true);
  }

  /** An object that lets unknown properties pass. */
  open(): Option<T, Present> {
    return new Option({ ...this.schema, additionalProperties: true }, this.isRequired);
  }
}

export type AnyOption = Option<unknown, boolean>;
export type ValueOf<O extends AnyOption> = O['present'] extends true ? O['value'] : O['value'] | undefined;

type Shape = Readonly<Record<string, AnyOption>>;
type ObjectOf<S extends Shape> = {
  readonly [K in keyof S as S[K]['present'] extends true ? K : never]: S[K]['value'];
} & { readonly [K in keyof S as S[K]['present'] extends true ? never : K]?: S[K]['value'] };

function objectSchema(shape: Shape): Schema {
  const properties: Record<string, Schema> = {};
  const required: string[] = [];
  for (const [name, one] of Object.entries(shape)) {
    properties[name] = one.schema;
    if (one.isRequired) required.push(name);
  }
  return { type: 'object', properties, ...(required.length > 0 && { required }), additionalProperties: false };
}

export const option = {
  boolean: (): Option<boolean> => new Option({ type: 'boolean' }),
  /** A boolean that is false unless it is set. */
  flag: (description: string): Option<boolean, true> => new Option({ type: 'boolean', default: false, description }),
  string: (): Option<string> => new Option({ type: 'string' }),
  /** The source of a regular expression. */
  regex: (): Option<string> => new Option({ type: 'string', format: 'regex' }),
  integer: (minimum?: number): Option<number> => new Option({ type: 'integer', minimum }),
  number: (minimum?: number): Option<number> => new Option({ type: 'number', minimum }),
  oneOf: <const V extends readonly (string | number | boolean | null)[]>(...values: V): Option<V[number]> =>
    new Option({ enum: values }),
  list: <O extends AnyOption>(item: O, minItems?: number): Option<readonly O['value'][]> =>
    new Option({ type: 'array', items: item.schema, minItems }),
  /** An object that is `undefined` unless it is given. */
  object: <S extends Shape>(shape: S): Option<ObjectOf<S>> => new Option(objectSchema(shape)),
  /** An object that is always there, with the defaults of its properties. */
  group: <S extends Shape>(shape: S): Option<ObjectOf<S>, true> => new Option({ ...objectSchema(shape), default: {} }),
  /** An object with any keys. It has no prototype, so `constructor` is a key like any other. */
  record: <O extends AnyOption>(value: O): Option<Readonly<Record<string, O['value']>>> =>
    new Option({ type: 'object', additionalProperties: value.schema }),
  /** The first of the forms that fits. */
  either: <const O extends readonly AnyOption[]>(...forms: O): Option<O[number]['value']> =>
    new Option({ anyOf: forms.map((form) => form.schema) }),
};
