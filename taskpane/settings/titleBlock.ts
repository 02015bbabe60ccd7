import type { TitleBlock } from "../../src/api/documents";
import { openDrive } from "./project";
import { useForm } from "./useForm";
import { useProject } from "./useProject";

export const PROJECT = {
  key: "title",
  shared: true,
  defaults: { project: "", author: "" },
  labels: { project: "Project", author: "Author" },
};

export const DRIVE_DATE = { key: "dated", defaults: { date: "" }, labels: { date: "Date" } };

/** The local date, in the one order that reads the same in every country. */
export function today(): string {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => String(part).padStart(2, "0")).join("-");
}

export function useTitleBlock(): TitleBlock {
  const { project, author } = useForm(PROJECT).values;
  const { date } = useForm(DRIVE_DATE).values;
  return { project, drive: openDrive(useProject().project).name, author, date: date || today() };
}
