// The parts of SWC's JSON tree that several lowerings read. The types that SWC publishes lag behind what it returns,
// so each lowering states the fields that it needs.

/** Counts UTF-8 bytes, from a base that depends on the package. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Spanned {
  readonly span: Span;
}

/** A few kinds, such as `KeyValueProperty`, have no span: their lowerings do not ask for one. */
export interface SwcNode extends Spanned {
  readonly type: string;
}

export type Maybe<T = SwcNode> = T | null | undefined;

export interface Wrapper extends SwcNode {
  readonly expression: SwcNode;
}

export interface Annotation extends SwcNode {
  readonly typeAnnotation: SwcNode;
}

export interface Binding extends SwcNode {
  readonly value?: string;
  readonly optional?: boolean;
  readonly typeAnnotation?: Maybe<Annotation>;
}

export interface Rest extends Binding {
  readonly rest: Span;
  readonly argument: Binding;
}

export interface Defaulted extends SwcNode {
  readonly left: Binding;
  readonly right: SwcNode;
}

export interface KeyValue extends SwcNode {
  readonly key: SwcNode;
  readonly value: SwcNode;
}

export interface Parameter extends SwcNode {
  readonly decorators: readonly SwcNode[];
  readonly pat: Binding;
}

export interface Callable extends Spanned {
  readonly identifier?: Maybe;
  readonly typeParameters?: Maybe;
  readonly thisParam?: Maybe;
  readonly params: readonly SwcNode[];
  readonly returnType?: Maybe<Annotation>;
  readonly body?: Maybe;
  readonly decorators?: readonly SwcNode[];
  readonly async?: boolean;
  readonly generator?: boolean;
  readonly declare?: boolean;
}
