import { NUL, readUnsigned, SPACE } from '../decode/bytes.ts';
import { distanceBits, pointerBits } from './number-bits.ts';

/* Leftover memory is full of addresses, and they come in families: the stack's, the heap's and each library's. */

/** The third and fourth bytes of the addresses that a 32-bit stack is full of. */
const ADDRESS_BYTES = [[], [], [0x12, 0x18, 0x19, 0x22, 0x28, 0x40, 0x60, 0x61], [0x74, 0x75, 0x76, 0x77, 0xbf, 0xff]];
const ADDRESS_BYTE_CHANCE = 0.025;
/** The sixth byte of an address on 64-bit Linux, macOS and Windows. Two NULs follow. */
const WIDE_TOPS = [0x55, 0x56, 0x7f];
const WIDE_TOP_CHANCE = 0.1;
const ADDRESS_BITS = 2.5;
const WIDE_ADDRESS_BITS = 41;
const KIN = 16;
const WHICH_KIN_BITS = 2;
const FAMILY_SPAN = 2 ** 22;

/** The last few addresses met. Those in the same column are left out, as a column of phone numbers is a family too. */
class Kin {
  private readonly places: number[] = [];
  private readonly values: number[] = [];

  constructor(private readonly recordSize: number) {}

  /** What an address costs if one of them is close. It is remembered. */
  take(at: number, value: number): number {
    const { places, values } = this;
    let nearest = FAMILY_SPAN;
    for (let index = Math.max(0, values.length - KIN); index < values.length; index++) {
      if ((at - places[index]!) % this.recordSize !== 0) nearest = Math.min(nearest, Math.abs(value - values[index]!));
    }
    places.push(at);
    values.push(value);
    return nearest < FAMILY_SPAN ? WHICH_KIN_BITS + distanceBits(nearest) : Infinity;
  }
}

/** Raises the chances of bytes that could be addresses. */
export class AddressFinder {
  /** `chances` begins at `from`. Only fixed records have a `size`. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly chances: Float32Array,
    private readonly from: number,
    private readonly size = Infinity,
  ) {}

  /** Those of 64 bits show by themselves, wherever the record lay in memory. */
  favourWide(): void {
    const { bytes, from } = this;
    const kin = new Kin(Infinity);
    for (let top = from; top + 3 <= from + this.chances.length; top++) {
      if (bytes[top + 1] !== NUL || bytes[top + 2] !== NUL || !WIDE_TOPS.includes(bytes[top]!)) continue;
      this.raise(top, WIDE_TOP_CHANCE);
      const at = top - 5;
      if (at < from || bytes.subarray(at, top).every((byte) => byte >= SPACE && byte < 0x7f)) continue;
      this.favour(at, 8, Math.min(WIDE_ADDRESS_BITS, kin.take(at, readUnsigned(bytes, at, 8, true))));
    }
  }

  /** Those in the machine's words, if one begins at the start of each stretch. */
  favourAligned(starts: number[], length: number): void {
    const { bytes } = this;
    const kin = new Kin(this.size);
    for (const start of starts) {
      for (let at = start; at < start + length; at++)
        if (ADDRESS_BYTES[(at - start) % 4]!.includes(bytes[at]!)) this.raise(at, ADDRESS_BYTE_CHANCE);
      for (let at = start; at + 4 <= start + length; at += 4) {
        const value = readUnsigned(bytes, at, 4, true);
        const mayHaveKin = value >= FAMILY_SPAN && (value & 0x80808080) !== 0;
        this.favour(at, 4, Math.min(this.bitsAlone(at, 4), mayHaveKin ? kin.take(at, value) : Infinity));
      }
      for (let at = start; at + 8 <= start + length; at += 8) this.favour(at, 8, this.bitsAlone(at, 8));
    }
  }

  private bitsAlone(at: number, width: number): number {
    const inOrder = (little: boolean): number => {
      const value = readUnsigned(this.bytes, at, width, little);
      if (value < (width === 4 ? 0x10000 : 2 ** 32)) return Infinity;
      const above = readUnsigned(this.bytes, at - this.size, width, little);
      return pointerBits(value, above % 8 === 0 && value % 8 === 0 ? above : undefined);
    };
    return Math.min(inOrder(true), inOrder(false) + 2);
  }

  private raise(at: number, chance: number): void {
    this.chances[at - this.from] = Math.max(this.chances[at - this.from]!, chance);
  }

  private favour(at: number, width: number, bits: number): void {
    if (bits === Infinity) return;
    const { bytes, chances, from, size } = this;
    // The bytes that differ from the record before bear the cost, or reuse would discount it a second time.
    const shareOf = (place: number): number => (bytes[place] === bytes[place - size] ? 0.02 : 1);
    let [asBytes, shares] = [0, 0];
    for (let place = at; place < at + width; place++) {
      const own = -Math.log2(chances[place - from]!);
      asBytes += own;
      shares += own * shareOf(place);
    }
    if (ADDRESS_BITS + bits >= asBytes) return;
    for (let place = at; place < at + width; place++)
      chances[place - from]! **= ((ADDRESS_BITS + bits) * shareOf(place)) / shares;
  }
}
