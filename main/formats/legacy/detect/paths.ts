import type { FieldOption } from './table.ts';

/** Divisions further behind than this are no rivals. */
export const BEAM_BITS = 20;

/** The fields chosen from a record's start up to some offset. */
export interface Path {
  gain: number;
  /** Stands for the values that could be names or numbers. Of paths that agree on those, only the best is kept. */
  key: number;
  texts: number;
  previous: Path | undefined;
  /** The last field, and where it ends. */
  option: FieldOption | undefined;
  end: number;
}

export const NO_FIELDS: Path = { gain: 0, key: 0, texts: 0, previous: undefined, option: undefined, end: 0 };

/** Spelt out, as spreading takes several times as long. */
export const costing = ({ gain, key, texts, previous, option, end }: Path, bits: number): Path => ({
  gain: gain - bits,
  key,
  texts,
  previous,
  option,
  end,
});

/** The best few paths to one place, best first. */
export class Paths {
  readonly all: Path[] = [];
  /** The gain that a path must exceed to be kept. */
  floor = -Infinity;

  constructor(private readonly width: number) {}

  add(path: Path): void {
    const { all, width } = this;
    if (path.gain <= this.floor) return;
    let place = 0;
    while (place < all.length && all[place]!.key !== path.key) place++;
    if (place < all.length && all[place]!.gain >= path.gain) return;
    place = Math.min(place, width - 1);
    for (; place > 0 && all[place - 1]!.gain < path.gain; place--) all[place] = all[place - 1]!;
    all[place] = path;
    this.floor = all.length === width ? all[width - 1]!.gain : all[0]!.gain - BEAM_BITS;
  }

  /** Those of another place, at the cost of the bytes between. */
  addAll(others: Paths | undefined, bits: number): void {
    for (const path of others?.all ?? []) if (path.gain - bits > this.floor) this.add(costing(path, bits));
  }
}
