// The real React Compiler and Fast Refresh transforms.
import babel from '@babel/core';
import compiler from 'babel-plugin-react-compiler';
import refresh from 'react-refresh/babel';

const withBabel = (code, plugin) =>
  babel.transformSync(code, {
    filename: 'cart.jsx',
    babelrc: false,
    configFile: false,
    sourceMaps: true,
    parserOpts: { plugins: ['jsx'] },
    plugins: [plugin],
  });

/** Gives `{ code, map }`, and the outcome for each component and hook as `events`. */
export function reactCompiler(source) {
  const events = [];
  const logEvent = (_, { kind, fnLoc }) => events.push(`${fnLoc.start.line} ${kind}`);
  const { code, map } = withBabel(source, [compiler, { logger: { logEvent } }]);
  return { code, map, events };
}

/** The signatures and registrations that Fast Refresh writes. */
export function refreshFacts(source) {
  const { code } = withBabel(source, [refresh, { skipEnvCheck: true, emitFullSignatures: true }]);
  return code.match(/"use[A-Z]\w*\{.*"|\$RefreshReg\$\(.*\)/g);
}

export const CART = `import { memo, useCallback, useEffect, useMemo, useReducer, useRef, useState } from 'react';
function useTotal(items) {
  const [rate] = useReducer((a, b) => a + b, items.map((item) => item.rate));
  return useMemo(() => items.reduce((sum, item) => sum + item.price * rate, 0), [items, rate]);
}
export function Cart({ items, save }) {
  const [open, setOpen] = useState(() => items.some((item) => item.open));
  const { first = items.find((item) => item.first) } = useRest();
  const total = useTotal(items);
  const onSave = useCallback(() => save(total), [save, total]);
  return <form onSubmit={onSave} onClick={() => setOpen(!open)}>{first}</form>;
}
export const Row = memo(({ cells, title }) => {
  const ref = useRef(null);
  const onOpen = useCallback(() => alert(title), [title]);
  useEffect(() => {
    ref.current.title = title;
    return () => console.log(title);
  }, [title]);
  return <p ref={ref} onClick={onOpen} onBlur={() => alert(cells)}>{cells.map((cell) => <i key={cell}>{title}</i>)}</p>;
});
`;
