import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-array-index-key');

const ID = 'noArrayIndex';

reports('reports the index', 'rows?.map((row, at) => <Row key={«at»} />);', ID);
reports(
  'reports templates and sums once',
  'a.map((x, i) => x.map((y, j) => <p key={«`${i}-${j + 1}`»}><b key={«"b" + String(i)»} /></p>));',
  ID,
);
reports('reports conversions', 'a.map((x, i) => [<b key={«i.toString()»} />, <i key={String(«i»)} />]);', ID);
reports('sees through casts', 'a.map((x, i: number) => <b key={«i as Key»} />);', ID, { filename: 'a.tsx' });
reports('knows the place of the index in reduce', 'a.reduce((all, x, i) => [<b key={x} />, <i key={«i»} />]);', ID);
reports('knows the place of the callback in Children', 'React.Children.map(a, (x, i) => <b key={«i»} />);', ID);
reports(
  'reports in createElement and cloneElement',
  "import { cloneElement as copy } from 'react'; a.forEach((x, key) => { copy(x, { «key» }); React.createElement('b', { 'key': «key» }); });",
  ID,
);
accepts(
  'accepts keys that only look up by index',
  'a.map((x, i) => <b key={ids[i]} title={i}><i key={x.id ?? i} /><u key /></b>);',
);
accepts('accepts a shadowing variable', 'a.map((x, i) => { { const i = x.id; return <b key={i} />; } });');
accepts(
  'accepts other callbacks and functions',
  "import { useMemo } from 'react'; a.on((x, i) => <b key={i} />); a.map((x, i) => useMemo(f, { key: i }));",
);
reports('reports the index of Array.from', 'Array.from(rows, (row, i) => <tr key={«i»} />);', 'noArrayIndex');
