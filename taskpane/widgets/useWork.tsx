// Runs a view's work on the workbook, and shows its progress, its questions and its outcome.
import { Button, ProgressBar, type MessageBarIntent } from "@fluentui/react-components";
import { createContext, useContext, useRef, useState, type ReactNode } from "react";
import { Cancelled, type Task } from "../workbook/task";
import type { Workbook } from "../workbook/workbook";
import { Notice } from "./Notice";
import { Question } from "./Question";

export const WorkbookContext = createContext<Workbook | undefined>(undefined);

export interface Work {
  busy: boolean;
  /** `job` may return a sentence that reports its success. */
  run(job: (task: Task) => Promise<string | undefined>): void;
  /** To be placed at the end of the view. */
  status: ReactNode;
}

/** An outcome is about the `subject` that the work began with, and is not shown beside another. */
export function useWork(subject?: unknown): Work {
  const workbook = useContext(WorkbookContext) as Workbook;
  const running = useRef<AbortController>(undefined);
  const [progress, setProgress] = useState<{ label: string; share?: number }>();
  const [last, setOutcome] = useState<{ intent: MessageBarIntent; text: string; subject: unknown }>();
  const outcome = last?.subject === subject ? last : undefined;
  const [question, setQuestion] = useState<{ text: string; answer(yes: boolean): void }>();

  async function run(job: (task: Task) => Promise<string | undefined>): Promise<void> {
    if (running.current) return;
    running.current = new AbortController();
    const trigger = document.activeElement as HTMLElement | null;
    setOutcome(undefined);
    setProgress({ label: "Working" });
    try {
      const text = await job({
        workbook,
        signal: running.current.signal,
        progress: (label, done, total) => setProgress({ label: `${label}: ${done} of ${total}`, share: done / total }),
        confirm: (text) =>
          new Promise<boolean>((answer) => setQuestion({ text, answer })).finally(() => setQuestion(undefined)),
      });
      if (text) setOutcome({ intent: "success", text, subject });
    } catch (error) {
      setOutcome({ intent: error instanceof Cancelled ? "info" : "error", text: (error as Error).message, subject });
    } finally {
      running.current = undefined;
      setProgress(undefined);
      // The dialog or the Cancel button may have taken the focus, and both are gone now.
      setTimeout(() => document.hasFocus() && document.activeElement === document.body && trigger?.focus());
    }
  }

  const status = (
    <div className="outcome" hidden={!progress && !outcome}>
      {progress && (
        <div className="row">
          <div className="grow">
            <small>{progress.label}</small>
            <ProgressBar aria-label={progress.label} value={progress.share} thickness="large" />
          </div>
          <Button onClick={() => running.current?.abort()}>Cancel</Button>
        </div>
      )}
      {outcome && <Notice intent={outcome.intent}>{outcome.text}</Notice>}
      {question && (
        <Question title="Replace cells?" no="Keep them" yes="Replace" answer={question.answer}>
          {question.text}
        </Question>
      )}
    </div>
  );
  return { busy: progress !== undefined, run: (job) => void run(job), status };
}
