import type { LayoutField } from '../../../../shared/layout.ts';

/** Divisions further behind than this are no rivals. */
export const BEAM_BITS = 20;

/** The fields chosen from a record's start up to some offset. */
export interface Path {
  gain: number;
  /** Stands for the values that could be names or numbers. Of paths that agree on those, only the best is kept. */
  key: number;
  texts: number;
  previous?: Path;
  field?: LayoutField;
}

/** The best few paths to one place, best first. */
export class Paths {
  readonly all: Path[] = [];

  constructor(private readonly width: number) {}

  wants(gain: number): boolean {
    const { all } = this;
    return gain > (all[this.width - 1]?.gain ?? (all[0]?.gain ?? -Infinity) - BEAM_BITS);
  }

  add(path: Path): void {
    const { all } = this;
    const twin = all.findIndex(({ key }) => key === path.key);
    if (!this.wants(path.gain) || (all[twin]?.gain ?? -Infinity) >= path.gain) return;
    if (twin >= 0) all.splice(twin, 1);
    all.splice(all.findLastIndex(({ gain }) => gain >= path.gain) + 1, 0, path);
    if (all.length > this.width) all.pop();
  }
}
