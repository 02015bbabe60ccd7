import { Badge, MessageBar, MessageBarBody, type MessageBarIntent } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Status } from "../../src/api/lists";

export function Notice({ intent, children }: { intent: MessageBarIntent; children: ReactNode }) {
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"} className="notice">
      <MessageBarBody>{children}</MessageBarBody>
    </MessageBar>
  );
}

const COLOURS = { OK: "success", WARN: "warning", FAIL: "danger", ERROR: "important" } as const;

export function StatusBadge({ status, children }: { status: Status; children?: ReactNode }) {
  return (
    <Badge color={COLOURS[status]} shape="rounded" className="fixed">
      {children ?? status}
    </Badge>
  );
}
