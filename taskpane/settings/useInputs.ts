import { useEffect, useState } from "react";
import type { Workbook } from "../workbook/workbook";
import { EXAMPLE, type Inputs } from "./inputs";
import { readStored, SETTINGS_KEY, writeStored, type Stored } from "./stored";

const SAVE_AFTER_MS = 400;

export type ChangeInputs = (change: (inputs: Inputs) => Inputs) => void;

/** The pane's inputs, kept in the workbook. Nothing is saved until the user changes something. */
export function useInputs(workbook: Workbook): { inputs: Inputs; change: ChangeInputs; warning?: string } {
  const [stored, setStored] = useState<Stored>();
  const [edited, setEdited] = useState<Inputs>();
  const [warning, setWarning] = useState<string>();

  useEffect(() => {
    workbook.loadSetting(SETTINGS_KEY).then(
      (setting) => {
        const found = readStored(setting);
        setStored(found);
        if (!found)
          setWarning(
            "This workbook's saved inputs are damaged, or from a newer Beltwright. They are left as they are, and what you type here is not saved.",
          );
      },
      () => setWarning("The workbook's saved inputs could not be read, so what you type here is not saved."),
    );
  }, [workbook]);

  useEffect(() => {
    if (!stored || !edited) return;
    const timer = setTimeout(() => {
      workbook.saveSetting(SETTINGS_KEY, writeStored({ ...stored, inputs: edited })).then(
        () => setWarning(undefined),
        () => setWarning("Your inputs could not be saved in this workbook."),
      );
    }, SAVE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [workbook, stored, edited]);

  const saved = stored?.inputs ?? EXAMPLE;
  return { inputs: edited ?? saved, change: (apply) => setEdited((current) => apply(current ?? saved)), warning };
}
