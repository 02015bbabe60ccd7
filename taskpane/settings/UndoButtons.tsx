import { Button } from "@fluentui/react-components";
import { latest, redone, undone } from "./session";
import { useProject } from "./useProject";

/** An arrow that turns back to the left. */
const Arrow = ({ mirrored }: { mirrored?: boolean }) => (
  <svg viewBox="0 0 20 20" width={18} height={18} fill="none" stroke="currentColor" strokeWidth={1.4} aria-hidden>
    <path
      transform={mirrored ? "matrix(-1 0 0 1 20 0)" : undefined}
      d="M7.5 3.5 4 7l3.5 3.5M4 7h7.5a4.5 4.5 0 0 1 0 9H7"
    />
  </svg>
);

/** Undoes and redoes changes to the pane's inputs. The spreadsheet has its own undo, for cells. */
export function UndoButtons() {
  const { session, move } = useProject();
  const ways = [
    { verb: "Undo", action: latest(session.done), way: undone },
    { verb: "Redo", action: latest(session.undone), way: redone },
  ];
  return ways.map(({ verb, action, way }) => (
    <Button
      key={verb}
      size="small"
      appearance="subtle"
      icon={<Arrow mirrored={way === redone} />}
      aria-label={`${verb} in the pane`}
      title={action ? `${verb} ${action.label}` : `Nothing to ${verb.toLowerCase()} in the pane`}
      disabledFocusable={!action}
      onClick={() => move(way)}
    />
  ));
}
