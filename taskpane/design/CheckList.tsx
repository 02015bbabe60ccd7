import { checksAmong, resultOf } from "../../src/api/documents";
import { checkName, type Finding } from "../../src/api/drives";
import { StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { UsageBar, usageText } from "./Usage";

/** Each check, with what it needs of what is allowed. */
export function CheckList({ findings }: { findings: readonly Finding[] }) {
  const { figure } = useUnits();
  return (
    <ul className="checks" aria-label="Checks">
      {checksAmong(findings).map((finding, index) => {
        const { needed, allowed, unit } = finding;
        return (
          <li key={index} title={finding.source}>
            <span className="row">
              <span className="grow">{checkName(finding)}</span>
              {resultOf(finding) !== "OK" && <StatusBadge status={resultOf(finding)} />}
              <strong>{usageText(finding)}</strong>
            </span>
            {needed !== undefined && allowed !== undefined && (
              <>
                <span className="row">
                  <UsageBar finding={finding} />
                </span>
                <small>
                  Needs {figure(needed, unit)}, has {figure(allowed, unit)}
                </small>
              </>
            )}
          </li>
        );
      })}
    </ul>
  );
}
