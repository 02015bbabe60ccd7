// The form of a linear axis.
import type { FormSpec } from "../settings/forms";

/** It opens on an example that works. */
const EXAMPLE = {
  kind: "slide",
  mass: "25",
  speed: "2",
  acceleration: "10",
  centre: "1500",
  service: "1.5",
  friction: "0.02",
  /** A bed and a lift's guide have fields of their own, so that a change of kind never carries a guide's over. */
  bedFriction: "",
  liftFriction: "",
  incline: "",
  force: "",
  belts: "",
  peakTorque: "",
  shaft1: "",
  profile: "",
  teeth: "",
  maxDia: "",
  maxWidth: "",
  minFrequency: "",
  maxDeflection: "",
  /** Which of the belts was chosen. */
  chosen: "",
};

export type AxisInputs = typeof EXAMPLE;
export type AxisField = keyof AxisInputs;

export const AXIS_FORM: FormSpec<AxisInputs> = {
  key: "axis",
  defaults: EXAMPLE,
  labels: {
    kind: "Kind",
    mass: "Moved mass",
    speed: "Speed",
    acceleration: "Acceleration",
    centre: "Centre distance",
    service: "Service factor",
    friction: "Guide friction",
    bedFriction: "Bed friction",
    liftFriction: "Guide friction",
    incline: "Incline",
    force: "Working force",
    belts: "Belts",
    peakTorque: "Peak torque",
    shaft1: "Driver shaft Ø",
    profile: "Profile",
    teeth: "Pulley teeth",
    maxDia: "Greatest pulley Ø",
    maxWidth: "Greatest width",
    minFrequency: "Least frequency",
    maxDeflection: "Greatest deflection",
  },
  units: {
    mass: "kg",
    speed: "m/s",
    acceleration: "m/s²",
    centre: "mm",
    incline: "deg",
    force: "N",
    peakTorque: "Nm",
    shaft1: "mm",
    maxDia: "mm",
    maxWidth: "mm",
    minFrequency: "Hz",
    maxDeflection: "mm",
  },
};

export const frictionField = ({ kind }: AxisInputs): AxisField =>
  kind === "conveyor" ? "bedFriction" : kind === "lift" ? "liftFriction" : "friction";
