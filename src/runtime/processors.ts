// How many threads can run at once. Node 20 counts all the cores of the host, even in a container that may use only one.
import fs from 'node:fs';
import path from 'node:path';

function textOf(file: string): string {
  try {
    return fs.readFileSync(file, 'latin1');
  } catch {
    return '';
  }
}

/** Each gives a group's quota and period, as Linux's cgroup v2 and v1 keep them. With no quota, it is `max` or -1. */
const HIERARCHIES = [
  { membership: /^0::(\/.*)$/m, root: '/sys/fs/cgroup', files: ['cpu.max'] },
  {
    membership: /^\d+:(?:\w+,)*cpu(?:,\w+)*:(\/.*)$/m,
    root: '/sys/fs/cgroup/cpu',
    files: ['cpu.cfs_quota_us', 'cpu.cfs_period_us'],
  },
];

/** In cores. The quota of each group above the process's own binds it too. */
function cpuQuota(): number {
  const groups = textOf('/proc/self/cgroup');
  let cores = Infinity;
  for (const { membership, root, files } of HIERARCHIES) {
    for (let group = membership.exec(groups)?.[1]; group; group = group === '/' ? undefined : path.dirname(group)) {
      const texts = files.map((file) => textOf(path.join(root, group as string, file)));
      const [allowed = 0, period = 0] = texts.join(' ').trim().split(/\s+/).map(Number);
      if (allowed > 0 && period > 0) cores = Math.min(cores, allowed / period);
    }
  }
  return cores;
}

let quota: number | undefined;

export function usableCores(): number {
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  quota ??= process.platform === 'linux' ? cpuQuota() : Infinity;
  return Math.max(1, Math.min(cores, Math.round(quota)));
}
