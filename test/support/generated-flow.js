// Generates function bodies with one call of `useProbe`, and finds out by running them how often that call happens.

/** `ask()` is true or false, `risk()` returns or throws, and `some()` has no, one or more items, as a run decides. */
export function generateBody(random) {
  const pick = (makers) => makers[Math.floor(random() * makers.length)]();
  let labels = 0;
  const expression = (depth) =>
    depth === 0 || random() < 0.6
      ? pick([() => 'ask()', () => 'ask(@)'])
      : pick([
          () => `(${expression(depth - 1)} && ${expression(depth - 1)})`,
          () => `(${expression(depth - 1)} || ${expression(depth - 1)})`,
          () => `(${expression(depth - 1)} ? ask(@) : ask(@))`,
          () => `ask(some()[0]?.at(@))`,
          () => `ask(([x = ask(@)] = some()))`,
        ]);
  const block = (depth, jumps) =>
    `{ ${Array.from({ length: 1 + Math.floor(random() * 2.5) }, () => statement(depth, jumps)).join(' ')} }`;
  function statement(depth, jumps) {
    if (depth === 0 || random() < 0.3)
      return random() < 0.3 ? pick(jumps.map((jump) => () => jump)) : `${expression(1)};`;
    const label = `l${labels++}`;
    const inner = (...more) => block(depth - 1, [...jumps, ...more]);
    const body = () => inner('break;', 'continue;', `break ${label};`, `continue ${label};`);
    return pick([
      () => `if (${expression(2)}) ${inner()}`,
      () => `if (${expression(2)}) ${inner()} else ${inner()}`,
      () => `${label}: while (${expression(1)}) ${body()}`,
      () => `${label}: for (ask(@); ask(@); ask(@)) ${body()}`,
      () => `${label}: for (x of some(@)) ${body()}`,
      () => `${label}: ${inner(`break ${label};`)}`,
      () =>
        `switch (true) { case ask(@): ${inner('break;')} default: ${inner('break;')} case ask(@): ${inner('break;')} }`,
      () => `try { risk(); ${inner()} } catch ${inner()}`,
      () => `try { risk(); ${inner()} } finally { ask(@); }`,
    ]);
  }
  const parts = `${block(2, ['return;', 'throw 0;'])} ask(@);`.split('@');
  const place = 1 + Math.floor(random() * (parts.length - 1));
  return `${parts.slice(0, place).join('')}useProbe()${parts.slice(place).join('')}`;
}

/** Over many runs: the numbers of calls in those that end normally, and the most calls in any. */
export function observe(body, random, runs) {
  let calls, bias, steps;
  const ask = () => steps++ < 60 && random() < bias;
  const some = () => [['a'], ['a', 'b']][ask() ? Number(ask()) : -1] ?? [];
  const risk = () => {
    if (ask() && ask()) throw 0;
  };
  const run = new Function('ask', 'some', 'risk', 'useProbe', `let x; ${body}`);
  const normal = new Set();
  let most = 0;
  for (let i = 0; i < runs; i++) {
    [calls, bias, steps] = [0, 0.2 + 0.6 * random(), 0];
    try {
      run(ask, some, risk, () => void calls++);
      normal.add(calls);
    } catch (error) {
      if (error !== 0) throw error;
    }
    most = Math.max(most, calls);
  }
  return { normal, most };
}
