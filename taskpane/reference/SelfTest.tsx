import { Button } from "@fluentui/react-components";
import { useState } from "react";
import { StatusBadge } from "../widgets/Notice";
import type { Work } from "../widgets/useWork";
import { runSelfTest, type CaseResult } from "./runSelfTest";

export function SelfTest({ work }: { work: Work }) {
  const [results, setResults] = useState<CaseResult[]>([]);
  const run = (): void =>
    work.run(async (task) => {
      const { sheet, results: all } = await runSelfTest(task);
      setResults([...all].sort((a, b) => Number(a.passed) - Number(b.passed)));
      const failed = all.filter(({ passed }) => !passed).length;
      if (failed > 0) throw new Error(`${failed} of ${all.length} cases failed. See the sheet ${sheet}.`);
      return `All ${all.length} cases passed. See the sheet ${sheet}.`;
    });
  return (
    <section>
      <h2>Self-test</h2>
      <small>
        Writes the worked examples and awkward cases to a new sheet, and checks what this spreadsheet makes of them.
      </small>
      <Button disabledFocusable={work.busy} onClick={run}>
        Run the self-test
      </Button>
      {results.length > 0 && (
        <ul className="scroller cases" tabIndex={0} aria-label="Self-test results">
          {results.map(({ name, passed, expected, found }) => (
            <li key={name} className="row">
              <StatusBadge status={passed ? "OK" : "FAIL"}>{passed ? "Pass" : "Fail"}</StatusBadge>
              <small className="grow">{passed ? name : `${name}: expected ${expected}, found ${found}`}</small>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
