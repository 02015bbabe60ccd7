// The columns and the options of a list of old drives.
import { BUILT_IN, perCatalogue } from "../../parts/catalogue";
import { LOAD_OPTIONS } from "../drive";
import { serviceOption } from "../duty";
import { isTimingBelt } from "../lists/belt";
import { DUTY_FIELDS, FIELDS, fieldsNamed, optionFields, type FieldEntry, type Hint } from "../lists/fields";
import { GEARBOX_OPTION } from "../lists/gearbox";
import { schemaOf } from "../lists/schema";
import { SURVEY_OPTIONS } from "../lists/survey";
import { headingWords, standard } from "../lists/vocabulary";
import { option, type OptionValues } from "../options";
import { oneOf } from "../read";
import { designOptions } from "../requestOptions";
import { COLUMNS_OPTION, UNITS_OPTION } from "../sharedOptions";
import { namesDriveType, oldKindOf } from "./oldBelt";
import { HOURS_A_YEAR, OLD_OPTIONS, USE_OPTIONS } from "./options";

/** The options of a design that steer a retrofit too. */
const steeringOptions = perCatalogue((catalogue) => {
  const { range, reserve, material, minRpm2, maxRpm2 } = designOptions(catalogue);
  return { range, reserve, material, minRpm2, maxRpm2 };
});

/** Those that a row may give for itself. */
export const rowOptions = perCatalogue((catalogue) => ({
  ...USE_OPTIONS,
  ...OLD_OPTIONS,
  ...steeringOptions(catalogue),
  ...LOAD_OPTIONS,
}));

export const retrofitOptions = perCatalogue((catalogue) => ({
  service: serviceOption(catalogue),
  hoursPerYear: HOURS_A_YEAR,
  ...rowOptions(catalogue),
  gearbox: GEARBOX_OPTION,
  rank: option(oneOf(["best"]), { label: "Ranking", meaning: "A replacement is always the first of `best`" }),
  units: UNITS_OPTION,
  columns: COLUMNS_OPTION,
  ...SURVEY_OPTIONS,
}));
export type RetrofitOptions = OptionValues<ReturnType<typeof retrofitOptions>>;

const more = (known: string | undefined, others: string): string => (known ? `${known}, ${others}` : others);

const CHAIN = "chain kette ketting chaine cadena catena".split(" ");
const V_BELT = ["v belt", "vee belt", "vbelt", "keil belt", "belt trapezoidale", "belt trapezoidal", "v snaar"];
const ofBelts = (words: string): string =>
  [...V_BELT, ...CHAIN.flatMap((chain) => [chain, `belt ${chain}`]), "belt or chain", "old belt"]
    .flatMap((belt) => words.split(",").map((word) => `${belt} ${word}`))
    .join();

const holdsBelt = (cell: unknown, { catalogue }: Hint): boolean =>
  !namesDriveType(cell) && (oldKindOf(catalogue, cell) !== undefined || isTimingBelt(catalogue, cell));

/** "Motor pulley" and "Driven" name a wheel, and "Motor" alone does not. */
function holdsWheel(cell: unknown, { heading }: Hint): boolean {
  const words = headingWords(heading);
  const meant = words.map(standard);
  const namesWheel = meant.includes("pulley") || words.some((word) => /^(driver|driving|driven)$/.test(word));
  return namesWheel && !meant.includes("shaft") && /\d/.test(String(cell));
}

const SPROCKET = ["kettenrad", "ritzel", "kettingwiel", "tandwiel"];
const wheel = (entry: FieldEntry, side: string): FieldEntry => ({
  ...entry,
  keys: more(entry.keys, [`${side} keil`, ...SPROCKET.map((word) => `${side} ${word}`)].join()),
  bearsOut: holdsWheel,
});
const diameter = (entry: FieldEntry, side: string): FieldEntry => ({
  ...entry,
  keys: more(entry.keys, `${side} datum dia, ${side} datum, ${side} richt dia, ${side} effective dia, ${side} dd`),
  bearsOut: holdsWheel,
});

const OWN_FIELDS = {
  driveType: {
    label: "Kind of drive",
    keys: "",
    weak: "1 type, type, belt type, kind, 1 kind, belt kind, 1",
    bearsOut: namesDriveType,
    aside: true,
  },
  belt: {
    ...FIELDS.belt,
    label: "Belt or chain",
    keys: more(FIELDS.belt.keys, ofBelts(",designation,code,part")),
    weak: more(FIELDS.belt.weak, ofBelts("type,size")),
    bearsOut: holdsBelt,
  },
  profile: { label: "Section", keys: "section, belt section, v belt section, profile, belt profile" },
  length: {
    ...FIELDS.length,
    keys: more(FIELDS.length.keys, "datum length, belt datum length, inside length, belt inside length, ld, li"),
  },
  links: { label: "Links", keys: "links, chain links, glieder, gliederzahl, maillons, eslabones, maglie, schakels" },
  description: {
    label: "Description",
    keys: "",
    weak: "description, name, equipment, equipment name, equipment description, asset name, asset description, machine name, machine description, anlage, benennung, designation, equipement, equipo, nom, nome, naam",
    bearsOut: (cell) => typeof cell === "string" && /\p{L}{3}/u.test(cell),
    aside: true,
  },
} satisfies Record<string, FieldEntry>;
export type OwnField = keyof typeof OWN_FIELDS;

const { description, ...BELT_FIELDS } = OWN_FIELDS;

export const RETROFIT_SCHEMA = schemaOf({
  fields: {
    ...fieldsNamed("tag"),
    ...BELT_FIELDS,
    z1: { ...wheel(FIELDS.z1, "1"), label: "Driver pulley" },
    z2: { ...wheel(FIELDS.z2, "2"), label: "Driven pulley" },
    dia1: diameter(FIELDS.dia1, "1"),
    dia2: diameter(FIELDS.dia2, "2"),
    ...optionFields({ ...USE_OPTIONS, ...OLD_OPTIONS }),
    ...fieldsNamed("gearRatio", "gearbox"),
    ...DUTY_FIELDS,
    description,
    ...fieldsNamed("centre", "minCentre", "maxCentre", "quantity", "beltCount"),
    ...optionFields(steeringOptions(BUILT_IN)),
  },
  needs: [
    ["belt", "profile", "driveType"],
    ["z1", "dia1", "rpm2", "ratio"],
    ["z2", "dia2", "rpm2", "ratio"],
    ["rpm", "poles", "rpm2"],
    ["power", "torque", "torque2"],
  ],
  isOurs: (catalogue, belt) => !isTimingBelt(catalogue, belt),
});
