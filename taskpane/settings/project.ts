// All that the pane keeps in a workbook: its named drives, each with the forms of every view.
import type { UnitSystem } from "../../src/api/values";
import { converted, type Fields, type FormSpec, type RowsSpec } from "./forms";

/** A form keeps the units that it was last edited in, and is converted when it is read. A table has many rows. */
export interface KeptForm {
  units: UnitSystem;
  rows: Fields[];
}

export type KeptForms = Partial<Record<string, KeptForm>>;

export interface NamedDrive {
  /** It stays the same under any name, and in any place among the others. */
  id: number;
  name: string;
  forms: KeptForms;
}

export interface Project {
  units: UnitSystem;
  /** The forms that belong to no one drive. */
  forms: KeptForms;
  /** At least one. */
  drives: NamedDrive[];
  /** Which of them is in the pane. */
  open: number;
}

/** What a drive is called whose name is blank. */
export const UNNAMED = "Unnamed drive";

export const NEW_PROJECT: Project = {
  units: "metric",
  forms: {},
  drives: [{ id: 1, name: "Drive 1", forms: {} }],
  open: 0,
};

export const openDrive = ({ drives, open }: Project): NamedDrive => drives[open] as NamedDrive;

export const keptForm = (project: Project, { key, shared }: Pick<FormSpec<Fields>, "key" | "shared">) =>
  (shared ? project : openDrive(project)).forms[key];

/** A form's rows in a system of units, with defaults for the fields that were not kept. */
export function rowsOf<Form extends Fields>(spec: FormSpec<Form>, kept: KeptForm, system: UnitSystem): Form[] {
  const defaults = converted(spec, spec.defaults, "metric", system);
  return kept.rows.map((row) => ({ ...defaults, ...converted(spec, row, kept.units, system) }));
}

export const valuesOf = <Form extends Fields>(spec: FormSpec<Form>, kept: KeptForm | undefined, system: UnitSystem) =>
  rowsOf(spec, { units: kept?.units ?? system, rows: [kept?.rows[0] ?? {}] }, system)[0] as Form;

/** A form of the open drive, or of the workbook, in the project's units. */
export const formIn = <Form extends Fields>(project: Project, spec: FormSpec<Form>): Form =>
  valuesOf(spec, keptForm(project, spec), project.units);

const tableOf = <Form extends Fields>(spec: RowsSpec<Form>, kept: KeptForm | undefined, system: UnitSystem) =>
  spec.identify(rowsOf(spec, kept ?? { units: "metric", rows: spec.example }, system));

export const tableIn = <Form extends Fields>(project: Project, spec: RowsSpec<Form>): Form[] =>
  tableOf(spec, keptForm(project, spec), project.units);

const withOpenDrive = (project: Project, change: Partial<NamedDrive>): Project => ({
  ...project,
  drives: project.drives.map((drive, index) => (index === project.open ? { ...drive, ...change } : drive)),
});

/** `rows` are in the project's units. */
export function withRows(project: Project, spec: Pick<FormSpec<Fields>, "key" | "shared">, rows: Fields[]): Project {
  const form = { [spec.key]: { ...keptForm(project, spec), units: project.units, rows } };
  return spec.shared
    ? { ...project, forms: { ...project.forms, ...form } }
    : withOpenDrive(project, { forms: { ...openDrive(project).forms, ...form } });
}

export const withFields = <Form extends Fields>(project: Project, spec: FormSpec<Form>, edit: Partial<Form>): Project =>
  withRows(project, spec, [{ ...formIn(project, spec), ...spec.follows?.(edit), ...edit }]);

/** Changes one drive, even if another has been opened since the work on it began. A deleted drive stays deleted. */
export function inDrive(project: Project, id: number, apply: (project: Project) => Project): Project {
  const open = project.drives.findIndex((drive) => drive.id === id);
  if (open === project.open) return apply(project);
  return open < 0 ? project : { ...apply({ ...project, open }), open: project.open };
}

export const renamed = (project: Project, name: string): Project => withOpenDrive(project, { name });

/** A name that no drive has: the one wanted, or that with the next number. */
function freeName({ drives }: Project, wanted: string): string {
  const isTaken = (name: string): boolean => drives.some((drive) => drive.name === name);
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted} (${number})`;
  return name;
}

const freeId = ({ drives }: Project): number => 1 + Math.max(...drives.map(({ id }) => id));

/** Adds a drive and opens it. */
export const withDrive = (project: Project, drive: Omit<NamedDrive, "id">): Project => ({
  ...project,
  drives: [...project.drives, { ...drive, id: freeId(project), name: freeName(project, drive.name) }],
  open: project.drives.length,
});

export function withoutOpenDrive(project: Project): Project {
  const drives = project.drives.filter((_, index) => index !== project.open);
  const fresh = { ...openDrive(NEW_PROJECT), id: freeId(project) };
  return { ...project, drives: drives.length > 0 ? drives : [fresh], open: Math.max(0, project.open - 1) };
}
