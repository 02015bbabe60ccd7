import { createContext, useCallback, useContext, useEffect, useState } from "react";
import type { Workbook } from "../workbook/workbook";
import { NEW_PROJECT, type Project } from "./project";
import { readStored, SETTINGS_KEY, writeStored } from "./stored";

type Change = (apply: (project: Project) => Project) => void;

export interface ProjectState {
  project: Project;
  change: Change;
  /** A change that puts another drive in the pane. */
  turn: Change;
  /** Counts those changes, so that a view can start afresh. */
  turns: number;
  /** Whether the workbook has yet to say what it holds. */
  reading: boolean;
  /** Whether there are changes that the workbook is still to be given. */
  unsaved: boolean;
  save(): void;
  warning?: string;
}

export const ProjectContext = createContext<ProjectState | undefined>(undefined);

export const useProject = (): ProjectState => useContext(ProjectContext) as ProjectState;

interface Changes {
  project: Project;
  /** What the workbook held, once that is known and can be read. */
  stored?: Project;
  /** The changes made until then. */
  early: Parameters<Change>[0][];
}

const DAMAGED =
  "This workbook's saved inputs are damaged, or from a newer Beltwright. They are left as they are, and what you type here is not saved.";

/** The project, kept in the workbook. Nothing is saved until the user changes something. */
export function useKeptProject(workbook: Workbook): ProjectState {
  const [changes, setChanges] = useState<Changes>({ project: NEW_PROJECT, early: [] });
  const [saved, setSaved] = useState<Project>();
  const [turns, setTurns] = useState(0);
  const [warning, setWarning] = useState<string>();
  const { project, stored } = changes;
  const edited = stored && project !== stored ? project : undefined;

  useEffect(() => {
    workbook.loadSetting(SETTINGS_KEY).then(
      (setting) => {
        const found = readStored(setting);
        if (!found) return setWarning(DAMAGED);
        // What was typed while the settings were on their way must not take the place of the drives in them.
        setChanges(({ project: shown, early }) => ({
          stored: found,
          project: found === NEW_PROJECT ? shown : early.reduce((now, apply) => apply(now), found),
          early: [],
        }));
      },
      () => setWarning("The workbook's saved inputs could not be read, so what you type here is not saved."),
    );
  }, [workbook]);

  const store = useCallback(
    (how: "keepSetting" | "saveSetting"): void => {
      if (!edited) return;
      workbook[how](SETTINGS_KEY, writeStored(edited)).then(
        () => {
          setSaved(edited);
          setWarning(undefined);
        },
        () => setWarning("Your inputs could not be saved in this workbook."),
      );
    },
    [workbook, edited],
  );
  useEffect(() => store("keepSetting"), [store]);

  const change = useCallback<Change>(
    (apply) =>
      setChanges((now) => ({ ...now, project: apply(now.project), early: now.stored ? [] : [...now.early, apply] })),
    [],
  );
  const turn: Change = (apply) => {
    change(apply);
    setTurns((count) => count + 1);
  };
  return {
    project,
    change,
    turn,
    turns,
    reading: !stored && !warning,
    unsaved: !!edited && edited !== saved,
    save: () => store("saveSetting"),
    warning,
  };
}
