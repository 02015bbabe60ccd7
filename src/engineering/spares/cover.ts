// The fewest belts of one section and width that serve a set of drives.
import { at, firstAtLeast } from "../../base/lookup";

/** Drives that can run their own belt, or any stock belt from `shortest` to `longest`. Their own lies in that span. */
export interface Need {
  own: number;
  shortest: number;
  longest: number;
  drives: number;
}

interface Owned {
  length: number;
  needs: Need[];
  /** Of keeping it: one belt, less a little for each drive that then stays as it is. */
  cost: number;
}

function ownedIn(needs: readonly Need[], beltCost: number): Owned[] {
  const byLength = new Map<number, Owned>();
  for (const need of needs) {
    const owned = byLength.get(need.own) ?? { length: need.own, needs: [], cost: beltCost };
    owned.needs.push(need);
    owned.cost -= need.drives;
    byLength.set(need.own, owned);
  }
  return [...byLength.values()];
}

/** After the stock belt `kept`, the next must be no longer than this, or the owned belt has to be kept too. */
function deadline({ length, needs }: Owned, kept: number): number {
  let longest = Infinity;
  if (length > kept) for (const need of needs) if (need.shortest > kept) longest = Math.min(longest, need.longest);
  return longest;
}

/**
 * The lengths to keep, ascending: as few as can be, and of such sets the one that leaves most drives their own belt.
 *
 * A need is a span round its own belt, so only the kept stock belts next below and above that belt can serve it. The
 * cost of what lies between two neighbours thus depends on those two alone, and the best set is a shortest path along
 * `stock`, which is ascending. That is exact, and takes stock × (stock + needs) steps.
 */
export function fewestBelts(stock: readonly number[], needs: readonly Need[]): number[] {
  const beltCost = needs.reduce((sum, { drives }) => sum + drives, 1);
  const owned = ownedIn(needs, beltCost);
  const useful = stock.filter((length) =>
    needs.some(({ shortest, longest }) => shortest <= length && length <= longest),
  );
  const stops = [-Infinity, ...useful, Infinity];
  const costs = stops.map((length) =>
    Number.isFinite(length) ? (owned.find((belt) => belt.length === length)?.cost ?? beltCost) : 0,
  );

  const best = stops.map((_, index) => ({ cost: index === 0 ? 0 : Infinity, from: 0 }));
  for (let from = 0; from < stops.length - 1; from++) {
    const falling = stops.map(() => 0);
    for (const belt of owned) {
      const latest = deadline(belt, at(stops, from));
      if (latest === Infinity) continue;
      const reached = firstAtLeast(stops, latest);
      const missed = at(stops, reached) === latest ? reached + 1 : reached;
      falling[missed] = at(falling, missed) + belt.cost;
    }
    let between = 0;
    for (let to = from + 1; to < stops.length; to++) {
      between += at(falling, to);
      const cost = at(best, from).cost + between + at(costs, to);
      if (cost < at(best, to).cost) best[to] = { cost, from };
    }
  }

  const kept: number[] = [];
  for (let to = stops.length - 1; to > 0; to = at(best, to).from) {
    const [before, after] = [at(stops, at(best, to).from), at(stops, to)];
    kept.push(after, ...owned.filter((belt) => deadline(belt, before) < after).map(({ length }) => length));
  }
  return kept.filter(Number.isFinite).sort((a, b) => a - b);
}
