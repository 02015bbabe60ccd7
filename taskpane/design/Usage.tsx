import { ProgressBar } from "@fluentui/react-components";
import type { Evaluation } from "../../src/drive";

/** The share of the rating that the duty takes, with its service factor. */
const usageOf = ({ load, demand, strength }: Evaluation): number | undefined =>
  strength.rating && (load.power * demand.service) / strength.rating;

export function Usage({ evaluation }: { evaluation: Evaluation }) {
  const usage = usageOf(evaluation);
  if (usage === undefined) return null;
  // Rounded up, so that an overloaded belt never shows 100 %.
  const words = `${Math.ceil(usage * 100 - 1e-9)} % of the rating`;
  return (
    <span className="row">
      <ProgressBar
        className="grow"
        aria-label={words}
        value={Math.min(usage, 1)}
        thickness="large"
        color={usage > 1 ? "error" : "brand"}
      />
      <small className="fixed">{words}</small>
    </span>
  );
}
