/**
 * Whether a project may still leave the rule to ESLint while fastreact runs its other React rules: the rules for
 * accessibility, Next.js and Fast Refresh, and the React Compiler's. What a project tells ESLint about such a rule must
 * not change a run that does not turn the rule on.
 */
export const mayBeLeftToEslint = (rule: string): boolean =>
  !/^(?:react|fastreact)\/|^react-hooks\/(?:rules-of-hooks|exhaustive-deps)$/.test(rule);

/** These do nothing here in a project without babel-plugin-react-compiler, while ESLint's plugin brings its own copy. */
export const needsCompiler = (rule: string): boolean =>
  /^react-hooks\/(?:preserve-manual-memoization|config|gating)$/.test(rule);
