// What is known of a drive before it is evaluated.
import type { Geometry } from "../geometry";
import { shaftLoadOn, type Brief } from "./bounds";
import type { Gauge } from "./gauge";
import type { Pair } from "./room";
import type { Supply } from "./supply";

/** A section's parts, and the `burdenOn` them. */
export interface Loaded {
  supply: Supply;
  burden: number;
}

/**
 * Some pulleys on a belt of some width. Each figure is the least that a drive made of them could have. A search draws
 * one sketch over and over, since making a new one each time would take it past its budget.
 */
export class Sketch {
  gauge!: Gauge;
  width = NaN;
  d1 = NaN;
  d2 = NaN;
  /** Their teeth, or 0 while only a diameter is known. */
  z1 = 0;
  z2 = 0;
  length = NaN;
  /** The belt is not chosen yet. */
  orLonger = true;
  /** How far the output speed, in per cent, and the centre distance are from those wanted. */
  speedError = NaN;
  offset = NaN;
  /** Under the running load. It is never less than the pull. */
  shaftLoad = NaN;
  /** The share of the belt's strength that is needed. */
  utilisation = NaN;
  /** A warning has been found that no other length would mend. */
  warns = false;

  constructor(readonly brief: Brief) {}

  /** Every drive on a driver of some diameter, whose belt is at least of some gauge. */
  ofDriver({ supply, burden }: Loaded, gauge: Gauge, d1: number): this {
    this.draw(supply, gauge, d1, d1 * this.brief.room.leastRatio);
    this.z1 = this.z2 = this.speedError = 0;
    this.utilisation = burden / supply.widest.pullCeiling / d1;
    return this;
  }

  ofPair({ supply, burden }: Loaded, gauge: Gauge, { z1, z2, d1, d2, speedError }: Pair): this {
    this.draw(supply, gauge, d1, d2);
    this.z1 = z1;
    this.z2 = z2;
    this.speedError = Math.abs(speedError);
    this.utilisation = burden / gauge.pullCeiling / d1;
    return this;
  }

  /** The same pair on one belt, or again on any. */
  onBelt(geometry?: Geometry): this {
    const { request, room, pullByDiameter } = this.brief;
    const [pull, closest] = [pullByDiameter / this.d1, (this.d1 + this.d2) / 2];
    this.length = geometry ? geometry.length : 2 * Math.max(room.minCentre, closest) + Math.PI * closest;
    this.orLonger = !geometry;
    this.shaftLoad = geometry ? shaftLoadOn(this.gauge, geometry, pull, request.load) : pull;
    return this;
  }

  private draw({ longest }: Supply, gauge: Gauge, d1: number, d2: number): void {
    const { centre } = this.brief.request;
    // The shafts are no closer than where the pulleys touch, and no further apart than the longest belt reaches.
    const closest = (d1 + d2) / 2;
    this.gauge = gauge;
    this.width = gauge.width;
    this.d1 = d1;
    this.d2 = d2;
    this.offset = Math.max(0, closest - centre, centre - (longest - Math.PI * closest) / 2);
    this.warns = false;
    this.onBelt();
  }
}
