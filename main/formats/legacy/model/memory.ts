import { mix } from './word-bits.ts';

/* What a column has held so far, which makes its next value cheaper to describe. */

/** How many words' worth of trust a new spelling keeps. */
const NOVELTY = 3;

/** The bits for something that can be described in two ways. */
const eitherBits = (a: number, b: number): number =>
  Math.min(a, b) - (Math.abs(a - b) < 12 ? Math.log2(1 + Math.exp(-Math.LN2 * Math.abs(a - b))) : 0);

/** Two ways to describe a value, each trusted as far as it has served. The second may not be open. */
export class Either {
  private served = 1;
  private met = 2;

  bits(first: number, second: number): number {
    if (first === Infinity && second === Infinity) return Infinity;
    const trust = this.served / this.met;
    const [a, b] = [first - Math.log2(1 - trust), second - Math.log2(trust)];
    const bits = eitherBits(a, b);
    this.served += 2 ** (bits - b);
    this.met++;
    return bits;
  }
}

/** Spelling in a script that is not known beforehand, learnt from the two bytes before each one. */
export class Spelling {
  private readonly counts = new Map<number, number>();

  /** What a word costs here, given what it costs alone. It is remembered. */
  take(codes: number[], bitsAlone: number): number {
    const chanceAlone = 2 ** -(bitsAlone / (codes.length + 1));
    let [bits, before, twoBefore] = [0, 0, 0];
    for (let at = 0; at <= codes.length; at++) {
      const code = codes[at] ?? 0;
      const chance = this.learn(mix(1, before), code, chanceAlone);
      bits -= Math.log2(this.learn(mix(mix(2, twoBefore), before), code, chance));
      twoBefore = before;
      before = code;
    }
    return bits;
  }

  private learn(context: number, code: number, chance: number): number {
    const key = mix(context, code + 1);
    const [count, total] = [this.counts.get(key) ?? 0, this.counts.get(context) ?? 0];
    this.counts.set(key, count + 1).set(context, total + 1);
    return (count + NOVELTY * chance) / (total + NOVELTY);
  }
}

/** Values that may come again, as often as they have been seen to. */
export class Repeats {
  private readonly counts = new Map<number, number>();
  private met = 0;

  /** `expected` is how often the second value repeats the first. */
  constructor(private readonly expected: number) {}

  has(key: number): boolean {
    return this.counts.has(key);
  }

  /** What a value costs here, given what it costs as a new one. */
  bits(key: number, newBits: number): number {
    if (this.met === 0) return newBits;
    const chance = (this.met - this.counts.size + 2 * this.expected) / (this.met + 1);
    const count = this.counts.get(key) ?? 0;
    const asNew = newBits - Math.log2(1 - chance);
    return count === 0 ? asNew : eitherBits(asNew, -Math.log2((chance * count) / this.met));
  }

  add(key: number): void {
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    this.met++;
  }
}

/** The chance that a place always has the same digit, by whether the places before it do. */
const STEADY_CHANCE = { first: 0.4, next: 0.6, later: 0.02 };

/** The digits of numbers of one form, some of which never change, as an area code's do not. */
export class DigitPlaces {
  private readonly counts: number[][] = [];
  private met = 0;

  /** What the digits cost here. They are remembered. */
  take(digits: number[]): number {
    let [bits, prior] = [0, STEADY_CHANCE.first];
    digits.forEach((digit, place) => {
      const counts = (this.counts[place] ??= Array<number>(10).fill(0));
      const isSteady = counts[digit] === this.met;
      const steady =
        this.met > 0 && counts.includes(this.met) ? prior / (prior + (1 - prior) * 0.1 ** (this.met - 1)) : 0;
      bits -= Math.log2(
        (isSteady ? steady : 0) + ((1 - Math.min(steady, 0.999)) * (counts[digit]! + 3)) / (this.met + 30),
      );
      prior = isSteady && prior !== STEADY_CHANCE.later ? STEADY_CHANCE.next : STEADY_CHANCE.later;
      counts[digit]!++;
    });
    this.met++;
    return bits;
  }
}

/** Numbers that rise by the same step each time, as they do where a loop made up the entries. */
export class Steps {
  private last = NaN;
  private step = NaN;
  private kept = 0;

  /** What a number costs here, given what it costs otherwise. It is remembered. */
  take(value: number, otherwise: number): number {
    const isKept = value - this.last === this.step && this.step > 0;
    const trust = this.kept / (this.kept + 1);
    [this.step, this.last, this.kept] = [value - this.last, value, isKept ? this.kept + 1 : 0];
    return trust === 0 ? otherwise : -Math.log2((isKept ? trust : 0) + (1 - trust) * 2 ** -otherwise);
  }
}
