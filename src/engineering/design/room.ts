// What a request leaves room for: the pairs of pulleys that give its speed, and the belts that give its centre distance.
import { tidy } from "../../base/format";
import { firstAtLeast, SLACK } from "../../base/lookup";
import { pitchDiameter, teethAt } from "../../parts/profiles";
import { geometryOf, lengthAt, solveCentre, touchingCentre, type Geometry } from "../geometry";
import { speedsOf, type Request } from "./request";
import type { Supply } from "./supply";

/** Two pulleys of one section. */
export interface Pair {
  z1: number;
  z2: number;
  d1: number;
  d2: number;
  /** Per cent by which the output is too fast. */
  speedError: number;
}

/** The belts that put a pair within the centre tolerance. There is at least one. */
export interface Reach {
  longest: Geometry;
  nearest: Geometry;
  /** All of them, the nearest to the wanted centre distance first. Of two as near, the shorter is. */
  outwards(): Generator<Geometry>;
}

/** Those of some ascending pulleys whose pitch diameters are within two limits. */
const between = (pulleys: readonly number[], pitch: number, least: number, most: number): number[] =>
  pulleys.slice(
    firstAtLeast(pulleys, teethAt(pitch, least) * (1 - SLACK)),
    firstAtLeast(pulleys, teethAt(pitch, most) * (1 + SLACK)),
  );

export class Room {
  /** The least and the greatest d2/d1. */
  readonly leastRatio: number;
  readonly mostRatio: number;
  readonly leastDriver: number;
  readonly minCentre: number;
  private readonly maxCentre: number;

  constructor(private readonly request: Request) {
    const { centre, centreTol, minCentre, maxCentre, load } = request;
    const [slowest, fastest] = speedsOf(request);
    this.minCentre = (minCentre ?? centre * (1 - centreTol / 100)) * (1 - SLACK);
    this.maxCentre = (maxCentre ?? centre * (1 + centreTol / 100)) * (1 + SLACK);
    this.leastRatio = (load.rpm / fastest) * (1 - SLACK);
    this.mostRatio = (load.rpm / Math.max(0, slowest)) * (1 + SLACK);
    this.leastDriver = Math.max(request.minDia1, request.minDia2 / this.mostRatio);
  }

  /** The greatest diameter of a driver that, with the pulley that it drives, may fit. */
  mostDriver({ longest }: Supply): number {
    const { maxDia1, maxDia2 } = this.request;
    // A belt is at least two and a half times as long as the sum of its pulleys' diameters.
    const both = longest < 2 * this.minCentre ? 0 : Math.min(2 * this.maxCentre, longest / 2.5);
    return Math.min(maxDia1, maxDia2 / this.leastRatio, both / (1 + this.leastRatio));
  }

  /** The teeth of the drivers between two diameters, ascending. */
  drivers({ section, pulleys }: Supply, least: number, most: number): number[] {
    const { z1 } = this.request;
    return between(z1 ? [z1] : pulleys, section.profile.pitch, least, most);
  }

  /** The pairs of one driver, smallest first. */
  pairs({ section, pulleys }: Supply, z1: number): Pair[] {
    const { load, rpm2, z2: chosen, minDia2, maxDia2 } = this.request;
    const { pitch } = section.profile;
    const d1 = pitchDiameter(pitch, z1);
    const [least, most] = [Math.max(minDia2, d1 * this.leastRatio), Math.min(maxDia2, d1 * this.mostRatio)];
    return between(chosen ? [chosen] : pulleys, pitch, least, most).map((z2) => ({
      z1,
      z2,
      d1,
      d2: pitchDiameter(pitch, z2),
      speedError: ((z1 * load.rpm) / rpm2 / z2 - 1) * 100,
    }));
  }

  reach({ section, lengths }: Supply, { z1, z2 }: Pair): Reach | undefined {
    const { pitch } = section.profile;
    const { centre } = this.request;
    const closest = Math.max(this.minCentre, touchingCentre(pitch, z1, z2) * (1 + SLACK));
    if (closest > this.maxCentre) return undefined;
    const indexAt = (distance: number): number => firstAtLeast(lengths, lengthAt(pitch, z1, z2, distance));
    const [start, end] = [indexAt(closest), indexAt(this.maxCentre)];
    if (start === end) return undefined;
    const middle = centre > closest ? Math.min(indexAt(centre), end) : start;

    function on(index: number): Geometry | undefined {
      const length = index >= start && index < end && lengths[index];
      return length ? geometryOf(pitch, z1, z2, solveCentre(pitch, z1, z2, length), length) : undefined;
    }
    const nearer = (below?: Geometry, above?: Geometry): Geometry | undefined =>
      !below || (above && tidy(centre - below.centre - Math.abs(above.centre - centre)) > 0) ? above : below;
    const [shorter, longer] = [on(middle - 1), on(middle)];

    return {
      longest: on(end - 1) as Geometry,
      nearest: nearer(shorter, longer) as Geometry,
      *outwards() {
        let [down, below, up, above] = [middle - 1, shorter, middle, longer];
        for (let next = nearer(below, above); next; next = nearer(below, above)) {
          yield next;
          if (next === below) below = on(--down);
          else above = on(++up);
        }
      },
    };
  }
}
