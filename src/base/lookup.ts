/** Allowance for floating point wherever a computed value meets a printed boundary. */
export const SLACK = 1e-9;

/**
 * The element at an index that the caller knows to exist. Lists of every kind pass through here, and with a plain index
 * V8 would box the numbers of each list that it met, which slows every later look-up. A hot loop indexes its own list.
 */
export function at<T>(items: readonly T[], index: number): T {
  const item = Reflect.get(items, index) as T | undefined;
  if (item === undefined) throw new RangeError(`No element ${index} among ${items.length}`);
  return item;
}

export const last = <T>(items: readonly T[]): T => at(items, items.length - 1);

/** Some numbers in ascending order, without repeats. A spread set would hold them boxed. */
export const sortedSet = (values: Iterable<number>): number[] => Array.from(Float64Array.from(new Set(values)).sort());

/** The first index in an ascending list whose value is at least `value`; the length when there is none. */
export function firstAtLeast(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ascending[middle] as number) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Where a value lies along an ascending list, as a fractional index: 2.5 is halfway from element 2 to element 3.
 * It is whole on a listed value, and NaN outside the list, so that nothing is ever extrapolated.
 */
export function position(ascending: readonly number[], value: number): number {
  const upper = firstAtLeast(ascending, value - SLACK * value);
  if (upper === ascending.length) return NaN;
  const high = ascending[upper] as number;
  if (high <= value + SLACK * value) return upper;
  if (upper === 0) return NaN;
  const low = ascending[upper - 1] as number;
  return upper - 1 + (value - low) / (high - low);
}

/** The value at a fractional index, interpolated linearly; NaN when a neighbour is missing. */
export function valueAt(values: readonly number[], index: number): number {
  if (Number.isNaN(index)) return NaN;
  const lower = Math.floor(index);
  const low = values[lower] as number;
  return index === lower ? low : low + (index - lower) * ((values[lower + 1] as number) - low);
}

/** Linear interpolation of `ys` over ascending `xs`; NaN outside them. */
export const interpolate = (xs: readonly number[], ys: readonly number[], x: number): number =>
  valueAt(ys, position(xs, x));

/** Remembers the result for each key. The memory is emptied when it grows large, since keys can be users' text. */
export function memoise<K, V>(compute: (key: K) => V, most = 20_000): (key: K) => V {
  const known = new Map<K, V>();
  // A map is slow to find a fraction, such as a width, and most calls repeat the one before.
  let lastKey: K | undefined;
  let lastValue: V | undefined;
  return (key) => {
    if (key === lastKey && lastValue !== undefined) return lastValue;
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      if (known.size >= most) known.clear();
      known.set(key, value);
    }
    lastKey = key;
    return (lastValue = value);
  };
}

/** Makes something when it is first needed, so that loading the functions does not pay for it. */
export function once<V extends object>(make: () => V): () => V {
  let value: V | undefined;
  return () => (value ??= make());
}
