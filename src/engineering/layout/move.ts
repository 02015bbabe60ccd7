// One wheel moving along its track: the belt lengths that its travel spans, and its place on a given belt.
import { at, last } from "../../base/lookup";
import { isClamp, spanInto, type Path, type Sense, type Wheel } from "./path";
import { soundPaths } from "./route";
import { placeOn, type Track } from "./track";

interface Stop {
  /** Distance along the track from the position given. */
  offset: number;
  path: Path;
}

const MOST_STEPS = 400;

/** Outwards along the middle of a wheel's wrap, or along a clamp's span, which is the way that tightens the belt. */
export function tighteningDirection(path: Path, index: number): number {
  if (isClamp(at(path.wheels, index)))
    return index === 0 ? at(path.spans, 0).heading + Math.PI : spanInto(path, index).heading;
  const [into, out] = [spanInto(path, index).heading, at(path.spans, index).heading];
  return Math.atan2(Math.sin(into) - Math.sin(out), Math.cos(into) - Math.cos(out));
}

export class Slide {
  /** Positions along the one unbroken stretch of sound layouts that is nearest to the position given. */
  private readonly stops: Stop[] = [];
  private sense?: Sense;

  /** The wheel moves up to `reach` mm either way along its track. */
  constructor(
    private readonly wheels: readonly Wheel[],
    private readonly index: number,
    readonly track: Track,
    reach: number,
  ) {
    // Steps shorter than the smallest wheel cannot jump over one.
    const smallest = Math.min(...wheels.filter((wheel) => !isClamp(wheel)).map(({ radius }) => radius));
    const step = reach / Math.min(MOST_STEPS, Math.max(20, Math.ceil((2 * reach) / smallest)));
    let start: Stop | undefined;
    for (let offset = 0; !start && offset <= reach; offset += step) start = this.stopAt(offset) ?? this.stopAt(-offset);
    if (!start) return;
    this.sense = start.path.sense;
    this.stops = [...this.walk(start, -step, -reach).reverse(), start, ...this.walk(start, step, reach)];
  }

  private stopAt(offset: number): Stop | undefined {
    const moved = this.wheels.map((wheel, index) =>
      index === this.index ? { ...wheel, ...placeOn(this.track, offset) } : wheel,
    );
    const [path] = soundPaths(moved, this.sense && [this.sense]);
    return path && { offset, path };
  }

  /** The stop nearest to `beyond` at which `holds` is still true, given that it is true at `from`. */
  private lastHolding(from: Stop, beyond: number, holds: (stop: Stop) => boolean): Stop {
    let good = from;
    for (let halving = 0; halving < 50; halving++) {
      const middle = (good.offset + beyond) / 2;
      const stop = this.stopAt(middle);
      if (stop && holds(stop)) good = stop;
      else beyond = middle;
    }
    return good;
  }

  private walk(start: Stop, step: number, end: number): Stop[] {
    const stops = [start];
    while (last(stops).offset !== end) {
      const offset = (step > 0 ? Math.min : Math.max)(last(stops).offset + step, end);
      const stop = this.stopAt(offset);
      stops.push(stop ?? this.lastHolding(last(stops), offset, () => true));
      if (!stop) break;
    }
    return stops.slice(1);
  }

  /** The offsets between which the layout is sound. */
  ends(): [number, number] | undefined {
    return this.stops[0] && [this.stops[0].offset, last(this.stops).offset];
  }

  /** The shortest and longest path that the travel allows; undefined when no position is sound. */
  lengths(): [number, number] | undefined {
    const lengths = this.stops.map(({ path }) => path.length);
    return lengths.length > 0 ? [Math.min(...lengths), Math.max(...lengths)] : undefined;
  }

  /** The position nearest to the given one at which the belt has this length. */
  onBelt(length: number): Stop | undefined {
    const excess = ({ path }: Stop): number => path.length - length;
    const found = this.stops.flatMap((stop, index) => {
      const next = this.stops[index + 1];
      if (Math.abs(excess(stop)) < 1e-9 * length) return stop;
      if (!next || excess(stop) * excess(next) > 0) return [];
      return this.lastHolding(stop, next.offset, (middle) => excess(middle) * excess(stop) > 0);
    });
    return found.sort((a, b) => Math.abs(a.offset) - Math.abs(b.offset))[0];
  }
}
