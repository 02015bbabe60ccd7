// The Design view's form.
import { beltOf, designationOf, type Evaluation } from "../../src/api/drives";
import { fieldText, type FormSpec } from "../settings/forms";

/** The pane opens on an example that works. */
const EXAMPLE = {
  mode: "new",
  loadBy: "power",
  power: "3",
  torque: "20",
  rpm1: "1450",
  rpm2: "725",
  serviceBy: "machine",
  machine: "Textile machinery: Spoolers and warping machines",
  driver: "normal",
  hours: "16",
  idlers: "",
  service: "1.6",
  startTorque: "",
  motor: "",
  shaft1: "",
  shaft2: "",
  maxShaftLoad: "",
  centre: "300",
  centreTol: "5",
  speedTol: "2",
  minDia1: "",
  maxDia1: "",
  minDia2: "",
  maxDia2: "",
  maxWidth: "",
  fixedZ1: "",
  fixedZ2: "",
  profile: "",
  range: "all",
  rank: "size",
  parts: "stock",
  /** Which of the new drives was chosen. */
  chosen: "",
  belt: "960-8M-30",
  beltRange: "",
  z1: "30",
  z2: "56",
};

export type DriveInputs = typeof EXAMPLE;
export type DriveField = keyof DriveInputs;

const LENGTHS = ["shaft1", "shaft2", "centre", "minDia1", "maxDia1", "minDia2", "maxDia2", "maxWidth"];

export const DRIVE_FORM: FormSpec<DriveInputs> = {
  key: "drive",
  defaults: EXAMPLE,
  labels: {
    power: "Power",
    torque: "Driver torque",
    rpm1: "Driver speed",
    rpm2: "Output speed",
    machine: "Driven machine",
    driver: "Driver",
    hours: "Hours a day",
    idlers: "Idlers",
    service: "Total service factor",
    startTorque: "Start torque",
    motor: "Motor",
    shaft1: "Driver shaft Ø",
    shaft2: "Driven shaft Ø",
    maxShaftLoad: "Greatest shaft load",
    centre: "Centre distance",
    centreTol: "Centre tolerance",
    speedTol: "Speed tolerance",
    minDia1: "Least driver Ø",
    maxDia1: "Greatest driver Ø",
    minDia2: "Least driven Ø",
    maxDia2: "Greatest driven Ø",
    maxWidth: "Greatest width",
    fixedZ1: "Driver teeth",
    fixedZ2: "Driven teeth",
    profile: "Profile",
    range: "Range",
    rank: "Rank by",
    parts: "Parts",
    belt: "Belt",
    beltRange: "Range",
    z1: "Driver teeth",
    z2: "Driven teeth",
  },
  units: {
    power: "kW",
    torque: "Nm",
    startTorque: "Nm",
    rpm1: "rpm",
    rpm2: "rpm",
    hours: "h",
    maxShaftLoad: "N",
    centreTol: "%",
    speedTol: "%",
    ...Object.fromEntries(LENGTHS.map((name) => [name, "mm"])),
  },
};

/** The fields that make a drive's belt and pulleys. */
export const partFields = ({
  drive,
}: Pick<Evaluation, "drive">): Pick<DriveInputs, "belt" | "beltRange" | "z1" | "z2"> => ({
  belt: designationOf(beltOf(drive)),
  beltRange: drive.section.range.name,
  z1: String(drive.geometry.z1),
  z2: String(drive.geometry.z2),
});

const textOf = (value?: number): string => (value ? fieldText(value) : "");

/** A load as metric fields. */
export function loadFields(given: Evaluation["load"]): Partial<DriveInputs> {
  const { power, rpm, service = 1, startTorque, idlers, motor = "", shaft1, shaft2, maxShaftLoad } = given;
  const duty =
    typeof service === "number"
      ? { serviceBy: "factor", service: textOf(service) }
      : {
          serviceBy: "machine",
          machine: service.machine.label,
          driver: service.driver,
          hours: textOf(service.hours),
        };
  const numbers = Object.entries({ power, rpm1: rpm, startTorque, idlers, shaft1, shaft2, maxShaftLoad });
  const load = Object.fromEntries(numbers.map(([field, value]) => [field, textOf(value)]));
  return { ...load, motor, ...duty };
}

/** An evaluated drive as the metric fields of an existing one. */
export const fieldsOf = (evaluation: Evaluation): Partial<DriveInputs> => ({
  mode: "existing",
  ...partFields(evaluation),
  ...loadFields(evaluation.load),
});
