import type { Workbook } from "./workbook";

/** One piece of work that the user started, and may watch and cancel. */
export interface Task {
  workbook: Workbook;
  /** Asks whether filled cells may be replaced. */
  confirm(question: string): Promise<boolean>;
  progress(label: string, done: number, total: number): void;
  /** Something to say after the work's own report. */
  remark?(sentence: string): void;
  signal: AbortSignal;
}

/** The user called the work off. The message says how far it got. */
export class Cancelled extends Error {}

export const NOTHING_WRITTEN = "Nothing was written.";

/** Lets the page paint and answer. Timers would do, but they are slowed to one a second in a hidden pane. */
export const breathe = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });

/** Breathes, and stops work that has written nothing yet if it was cancelled. */
export async function checkpoint(task: Task): Promise<void> {
  await breathe();
  if (task.signal.aborted) throw new Cancelled(`Cancelled. ${NOTHING_WRITTEN}`);
}
