import { dottedName, memberName } from '../../analysis/code/expressions.js';
import { usesBeforeDeclaration } from '../../analysis/values/early-uses.js';
import { isPartOfRef, mayBeMutable } from '../../analysis/values/mutable-objects.js';
import {
  callsOfMutatingNames,
  changesCollection,
  changesNewCollection,
  isArrayMethod,
} from '../../analysis/values/mutating-calls.js';
import { isOuterValue, ownerOf, type Owned } from '../../analysis/values/sources.js';
import { runsDuringRender } from '../../analysis/values/timing.js';
import { writesIn, type Mutation } from '../../analysis/values/writes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkLocalObject, checkLocalVariable } from './immutability-locals.js';
import { docs, messages, type File } from './immutability-text.js';
import { compilerOptions } from './options.js';

function reportOwned(file: File, { member, root }: Mutation, owned: Owned, allowMutableObjects: boolean): void {
  if (allowMutableObjects && mayBeMutable(file, member, owned) && !runsDuringRender(file, member)) return;
  const data = { name: dottedName(member.object) ?? root.name, hook: owned.hook ?? '' };
  file.report(member.object, memberName(member) === 'current' ? 'unnamedRef' : owned.kind, data);
}

function checkWrite(file: File, mutation: Mutation, allowMutableObjects: boolean): void {
  const { member, root } = mutation;
  if (isPartOfRef(file, member)) return;
  if (isOuterValue(file, root)) {
    if (runsDuringRender(file, member)) file.report(member.object, 'outer', { name: root.name });
    return;
  }
  const owned = ownerOf(file, member.object);
  if (owned) reportOwned(file, mutation, owned, allowMutableObjects);
  else checkLocalObject(file, mutation, allowMutableObjects);
}

export default defineRule({
  name: 'react-hooks/immutability',
  summary: 'Do not change props, state or other values that React holds.',
  options: compilerOptions({
    allowMutableObjects: option.flag(
      'In effects and handlers, accept changes to objects that may be made for it: DOM nodes, any `current`, a context, the results and arguments of custom hooks, and props in a file that imports MobX.',
    ),
    allowUseBeforeDeclaration: option.flag(
      'Accept a callback that uses a variable which is declared further down. That works, but the React Compiler skips the component.',
    ),
    checkArrayMethods: option.flag(
      'Also report `push`, `sort`, `splice` and the like on a context, or on a hook’s result or argument, that is known to be an array. For state and props, `fastreact/no-mutated-state` does that.',
    ),
  }),
  messages,
  ...docs,
  create: ([{ allowMutableObjects, allowUseBeforeDeclaration, checkArrayMethods }]) => ({
    Program(_, file) {
      const { mutations, reassignments } = writesIn(file);
      for (const mutation of mutations) checkWrite(file, mutation, allowMutableObjects);
      for (const call of callsOfMutatingNames(file)) {
        const { object } = call.member;
        const owned = checkArrayMethods && isArrayMethod(call.member) ? ownerOf(file, object) : null;
        if (owned?.kind === 'state' || owned?.kind === 'props') continue;
        if (owned && changesCollection(file, call)) reportOwned(file, call, owned, allowMutableObjects);
        else if (changesNewCollection(file, call)) checkLocalObject(file, call, allowMutableObjects);
      }
      for (const reassignment of reassignments) checkLocalVariable(file, reassignment);
      if (allowUseBeforeDeclaration) return;
      for (const use of usesBeforeDeclaration(file)) file.report(use, 'beforeDeclaration', { name: use.name });
    },
  }),
});
