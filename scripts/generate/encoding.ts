// Gives each kind, role, boolean and enumeration of the schema its number.
import { ENUM_BITS } from '../../src/syntax/layout.js';
import { kinds, type Field } from '../../src/syntax/schema.js';

export interface Use {
  readonly kind: string;
  readonly code: number;
  readonly field: Field;
}

export const kindNames: readonly string[] = Object.keys(kinds);

/** Each field name with the kinds that have it. */
export const fieldUses = new Map<string, Use[]>();
Object.entries(kinds).forEach(([kind, fields], code) => {
  for (const [name, field] of Object.entries(fields)) {
    fieldUses.set(name, [...(fieldUses.get(name) ?? []), { kind, code, field }]);
  }
});

const namesWhere = (test: (field: Field) => boolean): string[] =>
  [...fieldUses].filter(([, uses]) => uses.some((use) => test(use.field))).map(([name]) => name);

export const roleNames: readonly string[] = ['root', ...namesWhere((field) => typeof field === 'string')];

/** A boolean has the same bit in every kind, and shares it only with booleans that it never meets in one kind. */
export const flagBits = new Map<string, number>();
for (const name of namesWhere((field) => field === true)) {
  const neighbours = (fieldUses.get(name) ?? []).flatMap((use) => Object.keys(kinds[use.kind] ?? {}));
  const taken = new Set(neighbours.map((other) => flagBits.get(other)));
  let bit = ENUM_BITS;
  while (taken.has(bit)) bit++;
  if (bit > 15) throw new Error(`no flag bit is left for ${name}`);
  flagBits.set(name, bit);
}

export interface Enumeration {
  readonly kind: string;
  readonly name: string;
  readonly values: readonly (string | boolean | null)[];
  readonly shift: number;
  readonly mask: number;
}

export const enumerations: readonly Enumeration[] = Object.entries(kinds).flatMap(([kind, fields]) => {
  let used = 0;
  return Object.entries(fields).flatMap(([name, values]) => {
    if (!Array.isArray(values)) return [];
    const shift = used;
    const width = Math.ceil(Math.log2(values.length));
    used += width;
    if (used > ENUM_BITS) throw new Error(`the enumerations of ${kind} do not fit in ${ENUM_BITS} bits`);
    return [{ kind, name, values, shift, mask: 2 ** width - 1 }];
  });
});
