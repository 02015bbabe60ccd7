// Runs a view's work on the workbook, and shows its progress, its questions and its outcome.
import { Button, ProgressBar, type MessageBarIntent } from "@fluentui/react-components";
import { createContext, useContext, useEffect, useRef, useState, type ReactNode } from "react";
import { Cancelled, type Task } from "../workbook/task";
import type { Workbook } from "../workbook/workbook";
import { Notice } from "./Notice";
import { Question } from "./Question";

export const WorkbookContext = createContext<Workbook | undefined>(undefined);

/** The words of a question that is not about replacing cells. */
type Asking = Record<"title" | "no" | "yes", string>;

const REPLACING: Asking = { title: "Replace cells?", no: "Keep them", yes: "Replace" };

export interface PaneTask extends Task {
  confirm(question: string, words?: Asking): Promise<boolean>;
}

/** A sentence of success, or a warning. Work that changes its own subject says what it is now `about`. */
type Report = string | { warning: string } | { success: string; about: unknown };

type Job = (task: PaneTask) => Promise<Report | undefined>;

interface Outcome {
  intent: MessageBarIntent;
  text: string;
  subject: unknown;
}

function outcomeOf(report: Report, subject: unknown): Outcome {
  if (typeof report === "string") return { intent: "success", text: report, subject };
  if ("warning" in report) return { intent: "warning", text: report.warning, subject };
  return { intent: "success", text: report.success, subject: report.about };
}

export interface Work {
  busy: boolean;
  run(job: Job): void;
  /** Takes the last outcome away, once it is no longer true. */
  dismiss(): void;
  /** To be placed at the end of the view. */
  status: ReactNode;
}

/** An outcome is about the `subject` that the work began with, and is not shown beside another. */
export function useWork(subject?: unknown): Work {
  const workbook = useContext(WorkbookContext) as Workbook;
  const running = useRef<AbortController>(undefined);
  const [progress, setProgress] = useState<{ label: string; share?: number }>();
  const [last, setOutcome] = useState<Outcome>();
  const outcome = last?.subject === subject ? last : undefined;
  const [question, setQuestion] = useState<{ text: string; words: Asking; answer(yes: boolean): void }>();
  // What was reported may be the very thing that the user takes back.
  useEffect(() => workbook.onUndo?.(() => setOutcome(undefined)), [workbook]);

  async function run(job: Job): Promise<void> {
    if (running.current) return;
    running.current = new AbortController();
    const trigger = document.activeElement as HTMLElement | null;
    const remarks = new Set<string>();
    const tell = (told: Outcome): void => setOutcome({ ...told, text: [told.text, ...remarks].join(" ") });
    setOutcome(undefined);
    setProgress({ label: "Working" });
    try {
      const report = await job({
        workbook,
        signal: running.current.signal,
        progress: (label, done, total) => setProgress({ label: `${label}: ${done} of ${total}`, share: done / total }),
        remark: (sentence) => void remarks.add(sentence),
        confirm: (text, words = REPLACING) =>
          new Promise<boolean>((answer) => setQuestion({ text, words, answer })).finally(() => setQuestion(undefined)),
      });
      if (report) tell(outcomeOf(report, subject));
    } catch (error) {
      tell({ intent: error instanceof Cancelled ? "info" : "error", text: (error as Error).message, subject });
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
        <Question {...question.words} answer={question.answer}>
          {question.text}
        </Question>
      )}
    </div>
  );
  return { busy: progress !== undefined, run: (job) => void run(job), dismiss: () => setOutcome(undefined), status };
}
