import { ProgressBar } from "@fluentui/react-components";
import type { Evaluation } from "../../src/api/drives";

/** An overloaded belt never shows 100 %. */
const percent = (share: number): string => `${(share > 1 + 1e-9 ? Math.ceil : Math.round)(share * 100)}\u00a0%`;

/** How much of the rating the duty takes, with its service factor; and of another limit, where that one is nearer. */
export function Usage({ evaluation: { load, demand, strength, findings } }: { evaluation: Evaluation }) {
  if (!strength.rating) return null;
  const ofRating = (load.power * demand.service) / strength.rating;
  const [nearest] = findings
    .flatMap((it) => (it.check === "pull" && !it.power ? { limit: it.limit, share: it.needed / it.allowed } : []))
    .filter(({ share }) => share > ofRating)
    .sort((a, b) => b.share - a.share);
  const other = nearest
    ? `, ${percent(nearest.share)} ${nearest.limit.load === "starting" ? "at start" : "of tension"}`
    : "";
  const words = `${percent(ofRating)} of the rating${other}`;
  const share = nearest?.share ?? ofRating;
  return (
    <span className="row">
      <ProgressBar
        className="grow"
        aria-label={words}
        value={Math.min(share, 1)}
        thickness="large"
        color={share > 1 + 1e-9 ? "error" : "brand"}
      />
      <small className="fixed">{words}</small>
    </span>
  );
}
