import { ProgressBar } from "@fluentui/react-components";
import { percentOf } from "../../src/api/documents";
import { checkName, governing, utilisationOf, type Finding } from "../../src/api/drives";

const COLOURS = { ok: "brand", note: "brand", warn: "warning", fail: "error" } as const;

export function usageText(finding: Finding): string {
  const share = utilisationOf(finding);
  return share === undefined || !Number.isFinite(share) ? "" : `${percentOf(share)}\u00a0%`;
}

/** How much of what a check allows is used. */
export function UsageBar({ finding }: { finding: Finding }) {
  return (
    <ProgressBar
      className="grow"
      aria-label={`${checkName(finding)} ${usageText(finding)}`}
      value={Math.min(utilisationOf(finding) ?? 1, 1)}
      thickness="large"
      color={COLOURS[finding.severity]}
    />
  );
}

/** The check that governs, and its utilisation. */
export function Usage({ findings }: { findings: readonly Finding[] }) {
  const finding = governing(findings);
  if (!finding) return null;
  return (
    <span className="row">
      <small className="fixed">
        Utilisation {usageText(finding)} ({checkName(finding)})
      </small>
      <UsageBar finding={finding} />
    </span>
  );
}
