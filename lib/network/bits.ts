/** A set of terminal indices, one bit each, so that a set operation takes 32 terminals a step. */
export type Bits = Int32Array;

export function emptyBits(size: number): Bits {
  return new Int32Array((size + 31) >> 5);
}

export function addBit(bits: Bits, index: number): void {
  bits[index >> 5] |= 1 << index;
}

export function removeBit(bits: Bits, index: number): void {
  bits[index >> 5] &= ~(1 << index);
}

export function hasBit(bits: Bits, index: number): boolean {
  return (bits[index >> 5] & (1 << index)) !== 0;
}

export function addAll(bits: Bits, more: Bits): void {
  for (let word = 0; word < bits.length; word++) bits[word] |= more[word];
}

/** The members of `bits` in rising order; with `within`, only those that it holds too. */
export function listBits(bits: Bits, within: Bits = bits): number[] {
  const indices: number[] = [];
  for (let word = 0; word < bits.length; word++) {
    for (let rest = bits[word] & within[word]; rest; rest &= rest - 1) {
      indices.push(32 * word + 31 - Math.clz32(rest & -rest));
    }
  }
  return indices;
}
