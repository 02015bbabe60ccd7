// The Design view's form. Its options come from their declarations, so a new one needs a line here only to move it.
import { designOptions } from "../../src/api/designs";
import { beltOf, designationOf, type Evaluation } from "../../src/api/drives";
import { LOAD_OPTIONS, optionCellsOf, ROTARY_OPTIONS, type LoadOption } from "../../src/api/options";
import { recommendOptions } from "../../src/api/recommend";
import { BUILT_IN, type Catalogue } from "../../src/api/values";
import { declared, fieldText, namesOf, without, type FormSpec } from "../settings/forms";

/** The options of DESIGN and RECOMMEND, but for those of the load and those that only shape a table. */
export const searchOptions = (catalogue: Catalogue) =>
  without(
    { ...designOptions(catalogue), ...recommendOptions(catalogue) },
    ...namesOf(LOAD_OPTIONS),
    ...(["count", "per", "units", "columns"] as const),
  );

const SEARCH_OPTIONS = searchOptions(BUILT_IN);
type SearchOption = keyof typeof SEARCH_OPTIONS;

/** The pane opens on an example that works. */
const EXAMPLE = {
  mode: "new",
  ...{ loadBy: "power", power: "3", torque: "20", rpm1: "1450", rpm2: "725" },
  ...{ serviceBy: "machine", machine: "Textile machinery: Spoolers and warping machines", service: "1.6" },
  ...{ driver: "normal", hours: "16" },
  ...{ centre: "300", centreTol: "5", speedTol: "2", range: "all", rank: "best", parts: "stock" },
  ...{ belt: "960-8M-30", z1: "30", z2: "56" },
};

/** What the view remembers beside its inputs. */
const MEMORY = {
  /** The new drive that was chosen: see choice.ts. */
  chosen: "",
  chosenBelt: "",
  /** The belt and pulleys before a fix, until the drive is edited. */
  unfixed: "",
  /** What a list said of this drive, where it knew more than these fields do. The status goes with an edit. */
  listedStatus: "",
  listedReason: "",
};

const FIELDS = declared(
  {
    power: { label: "Power", unit: "kW" },
    torque: { label: "Driver torque", unit: "Nm" },
    rpm1: { label: "Driver speed", unit: "rpm" },
    rpm2: { label: "Output speed", unit: "rpm" },
    centre: { label: "Centre distance", unit: "mm" },
    machine: { label: "Driven machine" },
    service: { label: "Total service factor" },
    belt: { label: "Belt" },
    beltRange: SEARCH_OPTIONS.range,
    fixedZ1: SEARCH_OPTIONS.z1,
    fixedZ2: SEARCH_OPTIONS.z2,
    ...LOAD_OPTIONS,
    ...SEARCH_OPTIONS,
  },
  { ...EXAMPLE, ...MEMORY },
);

export type DriveInputs = typeof FIELDS.defaults;
export type DriveField = keyof DriveInputs;

export const DRIVE_FORM: FormSpec<DriveInputs> = {
  key: "drive",
  ...FIELDS,
  follows: (edit) => ({
    // A belt that is typed sets its own range.
    ...("belt" in edit && { beltRange: "" }),
    ...(Object.keys(edit).some((name) => name !== "mode" && !(name in MEMORY)) && { unfixed: "" }),
    listedStatus: "",
  }),
};

/** A new drive's fixed teeth have fields of their own, so that an existing drive's never fix them. */
export const FIELD_OF = { z1: "fixedZ1", z2: "fixedZ2" } as const;

const placed = <Name extends string, Group extends string>(all: Name[], groups: Record<Group, NoInfer<Name>[]>) => ({
  ...groups,
  more: all.filter((name) => !Object.values<Name[]>(groups).flat().includes(name)),
});

/** Where each option stands in the view. One that is named in no group is among `more`, which is folded away. */
export const LOAD_GROUPS = placed(namesOf(LOAD_OPTIONS), {
  singly: ["startTorque", "motor"],
  mounting: ["maxShaftLoad", "shaft1", "shaft2"],
  service: ["driver", "hours"],
  motion: namesOf(ROTARY_OPTIONS),
});

export const SEARCH_GROUPS = placed(namesOf(SEARCH_OPTIONS), {
  tolerances: ["centreTol", "speedTol"],
  limits: ["minDia1", "maxDia1", "minDia2", "maxDia2", "maxWidth"],
  stages: ["stages", "centre2"],
  singly: ["rank", "profile", "range", "z1", "z2"],
});

/** The options that the view shows for these inputs. No other counts. */
export const shownLoad = ({ serviceBy }: DriveInputs): LoadOption[] =>
  namesOf(LOAD_OPTIONS).filter((name) => name !== "hours" || serviceBy === "machine");

/** The pane asks RECOMMEND, unless the user wants one of DESIGN's other orders. */
export const isRecommending = ({ rank }: DriveInputs): boolean => rank === "best";

export const shownSearch = (inputs: DriveInputs): SearchOption[] =>
  namesOf(SEARCH_OPTIONS).filter(
    (name) => name in (isRecommending(inputs) ? recommendOptions : designOptions)(BUILT_IN),
  );

export type PartFields = Pick<DriveInputs, "belt" | "beltRange" | "z1" | "z2">;

/** The fields that make a drive's belt and pulleys. */
export const partFields = ({ drive }: Pick<Evaluation, "drive">): PartFields => ({
  belt: designationOf(beltOf(drive)),
  beltRange: drive.section.range.name,
  z1: String(drive.geometry.z1),
  z2: String(drive.geometry.z2),
});

/** Metric values as fields. What is not given is left out. */
export const textsOf = (values: Partial<Record<DriveField, string | number>>): Partial<DriveInputs> =>
  Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, typeof value === "number" ? fieldText(value) : value]],
    ),
  );

/** A load as metric fields. */
export function loadFields(load: Evaluation["load"]): Partial<DriveInputs> {
  const { power, rpm, service = "" } = load;
  const duty =
    typeof service === "object"
      ? { serviceBy: "machine", machine: service.machine.label }
      : { serviceBy: "factor", service };
  return textsOf({ power, rpm1: rpm, ...optionCellsOf(load), ...duty });
}

/** An evaluated drive as the metric fields of an existing one. */
export const fieldsOf = (evaluation: Evaluation): Partial<DriveInputs> => ({
  mode: "existing",
  ...partFields(evaluation),
  ...loadFields(evaluation.load),
});
