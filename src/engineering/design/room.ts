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
  /** By their places from 0, which are asked for in turn: the nearest to the wanted centre first, and of two the shorter. */
  nearest(place: number): Geometry | undefined;
}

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
  mostDriver({ longest, largest }: Supply): number {
    const { z1, z2, maxDia1, maxDia2 } = this.request;
    const [driver, driven] = [z1 ? maxDia1 : Math.min(maxDia1, largest), z2 ? maxDia2 : Math.min(maxDia2, largest)];
    // A belt is at least 2.5 times the sum of its pulleys' diameters, and at least two centres and half of each pulley.
    const both = Math.max(
      0,
      Math.min(2 * this.maxCentre, longest / 2.5, (2 * (longest - 2 * this.minCentre)) / Math.PI),
    );
    return Math.min(driver, driven / this.leastRatio, both / (1 + this.leastRatio));
  }

  /** The teeth of the drivers between two diameters, ascending. */
  drivers({ section, pulleys }: Supply, least: number, most: number): number[] {
    const { z1 } = this.request;
    const teeth = z1 ? [z1] : pulleys;
    const indexAt = (diameter: number): number => firstAtLeast(teeth, teethAt(section.profile.pitch, diameter));
    return teeth.slice(indexAt(least * (1 - SLACK)), indexAt(most * (1 + SLACK)));
  }

  /** The pairs of one driver, smallest first. */
  pairs({ section, pulleys }: Supply, z1: number): Pair[] {
    const { load, rpm2, z2: chosen, minDia2, maxDia2 } = this.request;
    const { pitch } = section.profile;
    const teeth = chosen ? [chosen] : pulleys;
    const fewest = Math.max(teethAt(pitch, minDia2) * (1 - SLACK), z1 * this.leastRatio);
    const most = Math.min(teethAt(pitch, maxDia2) * (1 + SLACK), z1 * this.mostRatio);
    const pairs: Pair[] = [];
    for (let index = firstAtLeast(teeth, fewest); index < teeth.length; index++) {
      const z2 = teeth[index] as number;
      if (z2 > most) break;
      const speedError = ((z1 * load.rpm) / rpm2 / z2 - 1) * 100;
      pairs.push({ z1, z2, d1: pitchDiameter(pitch, z1), d2: pitchDiameter(pitch, z2), speedError });
    }
    return pairs;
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
    let [down, up] = [middle - 1, middle];
    let [below, above] = [on(down), on(up)];
    const longest = (up === end ? below : up === end - 1 ? above : on(end - 1)) as Geometry;
    const passed: Geometry[] = [];

    function nearest(place: number): Geometry | undefined {
      if (place < passed.length) return passed[place];
      const previous = passed[place - 1];
      if (previous && previous === below) below = on(--down);
      else if (previous) above = on(++up);
      const next = nearer(below, above);
      if (next) passed.push(next);
      return next;
    }
    return { longest, nearest };
  }
}
