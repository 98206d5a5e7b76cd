import { readdirSync, readFileSync } from 'node:fs';

export interface Process {
  id: number;
  /** The fields of /proc/ID/status. */
  status: Record<string, string | undefined>;
}

function describe(id: string): Process[] {
  try {
    const lines = readFileSync(`/proc/${id}/status`, 'utf8').split('\n');
    const status = Object.fromEntries(lines.map((line) => line.split(':\t') as [string, string]));
    return [{ id: Number(id), status }];
  } catch {
    return []; // It ended meanwhile.
  }
}

/** The living members of a process group. */
export function processesInGroup(group: number): Process[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap(describe)
    .filter(({ status }) => parseInt(status.NSpgid ?? '') === group && !status.State?.startsWith('Z'));
}

/** Told by a thread that only a renderer has, as it may keep the command line of the zygote that forked it. */
export function isRenderer({ id }: Process): boolean {
  const threads = `/proc/${id}/task`;
  try {
    return readdirSync(threads).some((thread) => readFileSync(`${threads}/${thread}/comm`, 'utf8') === 'Compositor\n');
  } catch {
    return false; // It ended meanwhile.
  }
}

/** Chromium's sandbox puts a process in a PID namespace of its own, behind a seccomp filter. */
export function isSandboxed({ status }: Process): boolean {
  const depth = (fields: Process['status'] = {}) => fields.NSpid?.split('\t').length ?? 0;
  return status.Seccomp === '2' && depth(status) > depth(describe('self')[0]?.status);
}
