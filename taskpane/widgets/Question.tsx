import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";
import type { ReactNode } from "react";

interface QuestionProps {
  title: string;
  children: ReactNode;
  /** The words on the buttons. No is the safe answer, and the default. */
  no: string;
  yes: string;
  answer(yes: boolean): void;
}

export function Question({ title, children, no, yes, answer }: QuestionProps) {
  return (
    <Dialog open modalType="alert" onOpenChange={() => answer(false)}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>{title}</DialogTitle>
          <DialogContent>{children}</DialogContent>
          <DialogActions>
            <Button appearance="primary" onClick={() => answer(false)}>
              {no}
            </Button>
            <Button onClick={() => answer(true)}>{yes}</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
