// The project while the pane is open: what has been done to it, and the way back. It knows nothing of React.
import { NEW_PROJECT, openDrive, type Project } from "./project";

export type Apply = (project: Project) => Project;

/** Something that the user did. */
export interface Action {
  /** What Undo calls it, as a noun: "the change to Power". */
  label: string;
  /** Actions of one run, such as the keys typed into a field, are undone together. */
  run?: string;
}

interface Done extends Action {
  before: Project;
  after: Project;
}

export interface Session {
  project: Project;
  /** The latest is last in both. */
  done: readonly Done[];
  undone: readonly Done[];
}

const MOST_UNDONE = 200;

export const sessionOn = (project = NEW_PROJECT): Session => ({ project, done: [], undone: [] });

export const latest = (actions: readonly Done[]): Done | undefined => actions[actions.length - 1];

/** A change without an action is one of view, such as the units or the open drive, and is not undone. */
export function changed(session: Session, apply: Apply, action?: Action): Session {
  const { project: before, done } = session;
  const after = apply(before);
  if (after === before) return session;
  if (!action) return { ...session, project: after };
  const last = latest(done);
  const goesOn = action.run !== undefined && action.run === last?.run && last.after === before;
  const earlier = goesOn ? done.slice(0, -1) : done.slice(1 - MOST_UNDONE);
  return {
    project: after,
    done: [...earlier, { ...action, before: goesOn ? last.before : before, after }],
    undone: [],
  };
}

/** Undo and Redo open the drive that they change, so that no change is unseen. The units stay. */
const showing = (project: Project, { project: { units } }: Session): Project => ({ ...project, units });

export function undone(session: Session): Session {
  const last = latest(session.done);
  if (!last) return session;
  return { project: showing(last.before, session), done: session.done.slice(0, -1), undone: [...session.undone, last] };
}

export function redone(session: Session): Session {
  const next = latest(session.undone);
  if (!next) return session;
  return { project: showing(next.after, session), done: [...session.done, next], undone: session.undone.slice(0, -1) };
}

export const showsOtherDrive = (a: Session, b: Session): boolean => openDrive(a.project).id !== openDrive(b.project).id;
