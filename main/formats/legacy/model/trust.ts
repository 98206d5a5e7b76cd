/** Learns, for each of a few situations, how often a byte is a copy of the one that foretells it. */
export class Trust {
  private readonly tries: number[];

  /** It starts as if each situation had had these `hits` in so many `tries`. */
  constructor(
    private readonly hits: number[],
    tries: number,
    private readonly most = 1,
  ) {
    this.tries = hits.map(() => tries);
  }

  /** The chance of a byte here, given its chance if it is no copy. */
  chance(state: number, isCopy: boolean, chanceAlone: number, teaches = true): number {
    const trust = Math.min(this.most, this.hits[state]! / this.tries[state]!);
    const chance = (isCopy ? trust : 0) + (1 - trust) * chanceAlone;
    if (teaches) {
      this.hits[state]! += isCopy ? trust / chance : 0;
      this.tries[state]!++;
    }
    return chance;
  }
}
