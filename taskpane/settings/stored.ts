// The project as a workbook stores it: JSON text under one key. Every released format must open in every later release.
import { NEW_PROJECT, type Project } from "./project";

export const SETTINGS_KEY = "beltwright";
const FORMAT = 2;

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isListOf = (value: unknown, isItem: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.every(isItem);
const isTableOf = (value: unknown, isItem: (item: unknown) => boolean): boolean =>
  isObject(value) && Object.values(value).every(isItem);

const isText = (value: unknown): boolean => typeof value === "string";
const isSystem = (value: unknown): boolean => value === "metric" || value === "inch";
const isForm = (form: unknown): boolean =>
  isObject(form) && isSystem(form.units) && isListOf(form.rows, (row) => isTableOf(row, isText));
const isDrive = (drive: unknown): boolean => isObject(drive) && isText(drive.name) && isTableOf(drive.forms, isForm);

const isProject = ({ units, forms, drives, open }: Json): boolean =>
  isSystem(units) &&
  isTableOf(forms, isForm) &&
  isListOf(drives, isDrive) &&
  typeof open === "number" &&
  open in drives;

/**
 * Format 1 held one drive and one layout, both in the pane's units. Its layout had no tensioner, and must not take the
 * example's, which would move a pulley of the same name.
 */
function fromFormat1({ units = "metric", drive, layout, pulleys, ...unknown }: Json): Json {
  const tables = {
    drive: drive === undefined ? drive : [drive],
    layout: layout === undefined ? layout : [isObject(layout) ? { move: "", ...layout } : layout],
    pulleys,
  };
  const forms = Object.entries(tables).flatMap(([key, rows]) => (rows === undefined ? [] : [[key, { units, rows }]]));
  const drives = [{ ...NEW_PROJECT.drives[0], forms: Object.fromEntries(forms) as Json }];
  return { ...unknown, ...NEW_PROJECT, format: 2, units, drives };
}

/** Release 1.1 gives no identities, and copies those that it finds. So a project that lacks any is numbered afresh. */
function identified(project: Project): Project {
  const ids = new Set(project.drives.map(({ id }) => id).filter(Number.isSafeInteger));
  if (ids.size === project.drives.length) return project;
  return { ...project, drives: project.drives.map((drive, index) => ({ ...drive, id: index + 1 })) };
}

function parsed(setting: unknown): unknown {
  try {
    return JSON.parse(setting as string);
  } catch {
    return undefined;
  }
}

/**
 * Undefined when the setting is damaged or of an unknown format. It must then be left as it is.
 * What this release does not know stays in the project, and so is written back.
 */
export function readStored(setting: unknown): Project | undefined {
  if (setting === undefined) return NEW_PROJECT;
  const stored = parsed(setting);
  if (!isObject(stored)) return undefined;
  const { format, ...project } = stored.format === 1 ? fromFormat1(stored) : stored;
  return format === FORMAT && isProject(project) ? identified(project as unknown as Project) : undefined;
}

export const writeStored = (project: Project): string => JSON.stringify({ format: FORMAT, ...project });
