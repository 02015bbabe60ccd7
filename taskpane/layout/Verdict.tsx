// What stands round the drawing: the belt and its verdict above, and the reasons below.
import type { ReactNode } from "react";
import { verdictOf } from "../../src/api/drives";
import { beltText, findingsOf, layoutVerdictText, supplyText, type Layout } from "../../src/api/layouts";
import { show } from "../../src/api/values";
import { Usage } from "../design/Usage";
import { Notice, StatusBadge } from "../widgets/Notice";
import { withoutCode } from "../widgets/names";
import { useUnits } from "../widgets/units";
import type { Model } from "./model";

function BeltLength({ layout }: { layout: Layout }) {
  const { say } = useUnits();
  const { path, cut, choice } = layout;
  const clamps = cut?.clamp ? `with ${say.mm(cut.clamp)} in each clamp` : "plus what the clamps hold";
  return (
    <p role="status">
      {cut
        ? `Cut ${say.mm(cut.length)}, ${cut.teeth} teeth, ${clamps}`
        : `${say.mm(path.length)}, ${show(path.length / choice.profile.pitch)} teeth: ${supplyText(layout) ?? "no stock length"}`}
    </p>
  );
}

/** Nothing above the drawing changes its height, or a pulley would slip from under the pointer. */
export function Verdict({
  model: { layout, loads, problem, errors },
  children,
}: {
  model: Model;
  children: ReactNode;
}) {
  const { say } = useUnits();
  const findings = layout && loads && findingsOf(layout, loads);
  const status = findings ? verdictOf(findings) : "ERROR";
  const reasons = layout && findings ? layoutVerdictText(layout, findings, say) : (problem ?? Object.values(errors)[0]);
  const belt = withoutCode((layout && beltText(layout, say)) ?? "No belt yet");
  return (
    <section className="card" aria-label="Verdict">
      <div className="row">
        <h2 className="grow one-line" title={belt}>
          {belt}
        </h2>
        <StatusBadge status={status} />
      </div>
      {children}
      {layout && <BeltLength layout={layout} />}
      {status === "OK" ? (
        <small>{reasons}</small>
      ) : (
        <Notice intent={status === "WARN" ? "warning" : "error"}>{reasons}</Notice>
      )}
      {findings && <Usage findings={findings} />}
    </section>
  );
}
