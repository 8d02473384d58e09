// Time for 10 times the input along each axis, with all rules on one thread.
import fs from 'node:fs';
import path from 'node:path';
import { RULE_OPTIONS } from '../../src/rules/manifest.generated.js';
import { measureInTurn, type Tool } from '../measure.js';
import { figure, printTable } from '../table.js';
import { CLI } from '../tools.js';
import { barrels } from './barrels.js';
import { patternLists } from './pattern-lists.js';
import type { Section } from './section.js';

const GROWTH = 10;

const lines = (count: number, make: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => make(i)).join('\n');

const HEAD = "import React, { memo, useEffect, useState } from 'react';\nimport PropTypes from 'prop-types';\n";

const components = (count: number): string =>
  lines(
    count,
    (i) => `interface Props${i} { items: string[]; title?: string }
export const List${i} = memo(({ items, title }: Props${i}) => {
  const [open, setOpen] = useState(false);
  useEffect(() => setOpen(items.length > 0), []);
  return <Panel${i} title={title}>{items.length && open && items.map((item) => <li>{item}</li>)}</Panel${i}>;
});
class Panel${i} extends React.Component {
  render() { return <List${i} items={this.props.items} />; }
}`,
  );

const props = (count: number): string => `interface Props {
${lines(count, (i) => `  p${i}?: number;`)}
}
const Typed = (props: Props) => <Checked
${lines(count, (i) => `  p${i}={props.p${i} && <i />}`)}
/>;
const Checked = ({ ${lines(count, (i) => `p${i},`)} }) => <p>${lines(count, (i) => `{p${i}}`)}</p>;
Checked.propTypes = { ${lines(count, (i) => `p${i}: PropTypes.node,`)} };
Checked.defaultProps = { ${lines(count, (i) => `p${i}: null,`)} };`;

/** One component, with five statements in each line. */
const statements = (count: number): string => `function Panel(props) {
${lines(
  count / 5,
  (i) =>
    `const r${i} = React.useRef(); const [a${i}, set${i}] = useState(); ` +
    `const f${i} = () => { r${i}.current = a${i}; set${i}(1); props.at = Date.now(); }; ` +
    `useEffect(() => { f${i}(); }, []); if (props.on) f${i}();`,
)}
return <p />;
}`;

const findings = (count: number): string =>
  `const Page = (props) => <div>\n${lines(count, (i) => `<a target="_blank" href={props.a${i}} class="x" >it's</a>`)}\n</div>;`;

/** The smaller size, at which linting outweighs starting, and the text of each file at a size. */
const AXES: Readonly<Record<string, readonly [number, (size: number) => string[]]>> = {
  files: [500, (size) => Array.from({ length: size }, () => components(2))],
  'components per file': [1000, (size) => [components(size / 2)]],
  'statements per component': [5000, (size) => [statements(size)]],
  'props per component': [2000, (size) => [props(size)]],
  'elements with findings per file': [3000, (size) => [findings(size)]],
};

const RULES = Object.fromEntries([...RULE_OPTIONS.keys()].map((name) => [name, 'error']));

/** The text of each file, by its path. */
type Files = Readonly<Record<string, string>>;

/** Whole projects, which bring their own configuration. Each is measured from the cache too. */
const PROJECTS: Readonly<Record<string, readonly [number, (size: number) => Files]>> = {
  barrels: [400, (size) => barrels(size, RULES)],
  patterns: [1000, (size) => patternLists(size, RULES)],
};

interface Row {
  readonly axis: string;
  readonly size: number;
  readonly filesOf: (size: number) => Files;
  readonly cached: boolean;
}

const asProject = (texts: readonly string[]): Files => ({
  ...Object.fromEntries(texts.map((text, i) => [`${i}.tsx`, HEAD + text])),
  'fastreact.config.json': JSON.stringify({ rules: RULES }),
});

const ROWS: readonly Row[] = [
  ...Object.entries(AXES).map(([axis, [size, textsOf]]) => ({
    axis,
    size,
    filesOf: (count: number) => asProject(textsOf(count)),
    cached: false,
  })),
  ...Object.entries(PROJECTS).flatMap(([axis, [size, filesOf]]) =>
    [false, true].map((cached) => ({ axis, size, filesOf, cached })),
  ),
];

export const scaling: Section = ({ scratch }, { rounds, axis: only }) => {
  const chosen = ROWS.filter(({ axis }) => only === undefined || axis === only);
  if (chosen.length === 0) throw new Error(`The growth table has no row "${only}".`);

  const toolFor = (files: Files, cached: boolean): Tool => {
    const cwd = fs.mkdtempSync(path.join(scratch, 'scaling-'));
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
      fs.writeFileSync(path.join(cwd, name), text);
    }
    const cache = cached ? ['--cache-location', `${cwd}-cache`] : ['--no-cache'];
    return {
      name: 'fastreact',
      cwd,
      warm: cached,
      command: [process.execPath, CLI, 'lint', '-f', 'json', ...cache, '--threads', '1'],
      countFindings(stdout) {
        if (stdout.includes('"fatal":true')) throw new Error('A file of the benchmark was not linted to its end.');
        return stdout.split('{"ruleId":').length - 1;
      },
    };
  };

  const rows = chosen.map(({ axis, size, filesOf, cached }) => {
    const tools = [toolFor(filesOf(size), cached), toolFor(filesOf(size * GROWTH), cached)] as const;
    const [small, large] = measureInTurn(tools, rounds);
    const growth = (of: 'wall' | 'cpu' | 'memory'): string =>
      `${figure(small[of])} → ${figure(large[of])} (×${(large[of] / small[of]).toFixed(1)})`;
    const counts = [`${size} → ${size * GROWTH}`, `${small.findings} → ${large.findings}`];
    return [cached ? `${axis}, from the cache` : axis, ...counts, growth('wall'), growth('cpu'), growth('memory')];
  });
  printTable(
    `${GROWTH} times the input`,
    ['what grows', 'size', 'findings', 'wall time (s)', 'CPU time (s)', 'peak memory (MB)'],
    rows,
  );
};
