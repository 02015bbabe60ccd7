import type { Driver, Machine } from "../../parts/machines";

/** One description of a duty, from which every range finds its own service factor. */
export interface Duty {
  machine: Machine;
  driver: Driver;
  /** Running hours a day. */
  hours: number;
  idlers: number;
}

/** A total service factor, or the duty to find it from. */
export type Service = number | Duty;
