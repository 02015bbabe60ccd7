import { useMemo } from "react";
import type { Action } from "../settings/session";
import { useProject } from "../settings/useProject";
import { layoutOf, withLayout, type Inputs } from "./edits";

export interface KeptLayout {
  inputs: Inputs;
  edit(apply: (now: Inputs) => Inputs, action: Action): void;
}

/** The open drive's layout. Its settings and its pulleys change together, as one step to undo. */
export function useLayout(): KeptLayout {
  const { project, change } = useProject();
  // An edit elsewhere in the project leaves the inputs the same object, so that nothing is worked out again.
  const text = JSON.stringify(layoutOf(project));
  const inputs = useMemo(() => JSON.parse(text) as Inputs, [text]);
  return { inputs, edit: (apply, action) => change((now) => withLayout(now, apply(layoutOf(now))), action) };
}
