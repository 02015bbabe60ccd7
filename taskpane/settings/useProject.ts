import { createContext, useCallback, useContext, useEffect, useState } from "react";
import type { Workbook } from "../workbook/workbook";
import { inDrive, NEW_PROJECT, openDrive, type Project } from "./project";
import { changed, sessionOn, showsOtherDrive, type Action, type Apply, type Session } from "./session";
import { readStored, SETTINGS_KEY, writeStored } from "./stored";

type Move = (session: Session) => Session;

export interface ProjectState {
  project: Project;
  session: Session;
  /** Changes the drive that was open when this was handed out. With an action, it can be undone. */
  change(apply: Apply, action?: Action): void;
  /** A change that puts another drive in the pane. */
  turn(apply: Apply, action?: Action): void;
  /** Undoes or redoes. */
  move(move: Move): void;
  /** Counts the times that a drive was put in the pane, so that a view can start afresh. */
  turns: number;
  /** What the workbook held when the pane opened. */
  stored?: Project;
  /** Whether the workbook has yet to say what it holds. */
  reading: boolean;
  /** Whether there are changes that the workbook is still to be given. */
  unsaved: boolean;
  save(): void;
  warning?: string;
}

export const ProjectContext = createContext<ProjectState | undefined>(undefined);

export const useProject = (): ProjectState => useContext(ProjectContext) as ProjectState;

interface State {
  session: Session;
  turns: number;
  /** What the workbook held, once that is known and can be read. */
  stored?: Project;
  /** The moves made until then. */
  early: Move[];
}

function moved(state: State, move: Move, turning = false): State {
  const session = move(state.session);
  const turns = state.turns + Number(turning || showsOtherDrive(session, state.session));
  return { ...state, session, turns, early: state.stored ? [] : [...state.early, move] };
}

/** What was typed while the settings were on their way must not take the place of the drives in them. */
const loaded = (state: State, stored: Project): State => ({
  ...state,
  stored,
  session: stored === NEW_PROJECT ? state.session : state.early.reduce((now, move) => move(now), sessionOn(stored)),
  early: [],
});

const DAMAGED =
  "This workbook's saved inputs are damaged, or from a newer Beltwright. They are left as they are, and what you type here is not saved.";

/** The project, kept in the workbook. Nothing is saved until the user changes something. */
export function useKeptProject(workbook: Workbook): ProjectState {
  const [{ session, stored, turns }, setState] = useState<State>({ session: sessionOn(), turns: 0, early: [] });
  const [saved, setSaved] = useState<Project>();
  const [warning, setWarning] = useState<string>();
  const { project } = session;
  const edited = stored && project !== stored ? project : undefined;

  useEffect(() => {
    workbook.loadSetting(SETTINGS_KEY).then(
      (setting) => {
        const found = readStored(setting);
        if (found) setState((now) => loaded(now, found));
        else setWarning(DAMAGED);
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

  // Until the workbook has answered, the open drive stands for whichever it will turn out to be.
  const id = stored && openDrive(project).id;
  const change = useCallback(
    (apply: Apply, action?: Action): void => {
      const bound: Apply = id === undefined ? apply : (now) => inDrive(now, id, apply);
      setState((state) => moved(state, (now) => changed(now, bound, action)));
    },
    [id],
  );
  return {
    project,
    session,
    change,
    turn: (apply, action) => setState((state) => moved(state, (now) => changed(now, apply, action), true)),
    move: (move) => setState((state) => moved(state, move)),
    turns,
    stored,
    reading: !stored && !warning,
    unsaved: !!edited && edited !== saved,
    save: () => store("saveSetting"),
    warning,
  };
}
