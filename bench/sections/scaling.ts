// Time for 10 times the input along each axis, with all rules on one thread.
import fs from 'node:fs';
import path from 'node:path';
import { RULE_OPTIONS } from '../../src/rules/manifest.generated.js';
import { measureInTurn, type Tool } from '../measure.js';
import { figure, printTable } from '../table.js';
import { CLI } from '../tools.js';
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

const findings = (count: number): string =>
  `const Page = (props) => <div>\n${lines(count, (i) => `<a target="_blank" href={props.a${i}} class="x" >it's</a>`)}\n</div>;`;

/** The smaller size, at which linting outweighs starting, and the text of each file at a size. */
const AXES: Readonly<Record<string, readonly [number, (size: number) => string[]]>> = {
  files: [500, (size) => Array.from({ length: size }, () => components(2))],
  'components per file': [1000, (size) => [components(size / 2)]],
  'props per component': [2000, (size) => [props(size)]],
  'elements with findings per file': [3000, (size) => [findings(size)]],
};

export const scaling: Section = ({ scratch }, { rounds }) => {
  const config = path.join(scratch, 'all-rules.json');
  const rules = Object.fromEntries([...RULE_OPTIONS.keys()].map((name) => [name, 'error']));
  fs.writeFileSync(config, JSON.stringify({ rules }));

  const toolFor = (texts: readonly string[]): Tool => {
    const cwd = fs.mkdtempSync(path.join(scratch, 'scaling-'));
    texts.forEach((text, i) => fs.writeFileSync(path.join(cwd, `${i}.tsx`), HEAD + text));
    return {
      name: 'fastreact',
      cwd,
      command: [process.execPath, CLI, 'lint', '-c', config, '-f', 'json', '--no-cache', '--threads', '1'],
      countFindings(stdout) {
        if (stdout.includes('"fatal":true')) throw new Error('A file of the benchmark was not linted to its end.');
        return stdout.split('{"ruleId":').length - 1;
      },
    };
  };

  const rows = Object.entries(AXES).map(([axis, [size, textsOf]]) => {
    const [small, large] = measureInTurn([toolFor(textsOf(size)), toolFor(textsOf(size * GROWTH))], rounds);
    const growth = (of: 'wall' | 'cpu' | 'memory'): string =>
      `${figure(small[of])} → ${figure(large[of])} (×${(large[of] / small[of]).toFixed(1)})`;
    const counts = [`${size} → ${size * GROWTH}`, `${small.findings} → ${large.findings}`];
    return [axis, ...counts, growth('wall'), growth('cpu'), growth('memory')];
  });
  printTable(
    `${GROWTH} times the input`,
    ['what grows', 'size', 'findings', 'wall time (s)', 'CPU time (s)', 'peak memory (MB)'],
    rows,
  );
};
