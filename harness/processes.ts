import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

export const TICKS_PER_SECOND = Number(execFileSync('getconf', ['CLK_TCK']));

export interface Process {
  pid: number;
  name: string;
  state: string;
  parent: number;
  group: number;
  cpuTicks: number;
}

function allProcesses(): Process[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const [, name, rest] = readFileSync(`/proc/${pid}/stat`, 'utf8').match(/\((.*)\) (.*)/s)!;
        const fields = rest.split(' ');
        const [parent, group, user, system] = [1, 2, 11, 12].map((index) => Number(fields[index]));
        return [{ pid: Number(pid), name, state: fields[0], parent, group, cpuTicks: user + system }];
      } catch {
        return []; // It has just ended.
      }
    });
}

/** Dead ones too, until the parent has reaped them. */
export function childrenOf(pid: number): Process[] {
  return allProcesses().filter(({ parent }) => parent === pid);
}

/** The living processes of the group that `leader` leads. */
export function groupOf(leader: number): Process[] {
  return allProcesses().filter(({ group, state }) => group === leader && state !== 'Z');
}

export function cpuTicksOf(pid: number): number {
  return allProcesses().find((process) => process.pid === pid)!.cpuTicks;
}

export function memoryKbOf(pid: number, kind: 'VmRSS' | 'RssAnon'): number {
  return Number(readFileSync(`/proc/${pid}/status`, 'utf8').match(`${kind}:\\s*(\\d+)`)![1]);
}
