import { Link } from "@fluentui/react-components";
import { NEW_PROJECT } from "./settings/project";
import { useProject } from "./settings/useProject";

/** What the pane is for, in a workbook that it has not been used in. It stays while the user types, so that no field jumps. */
export function Welcome() {
  const { stored, turns } = useProject();
  if (stored !== NEW_PROJECT || turns > 0) return null;
  return (
    <p className="welcome">
      <small>
        Beltwright designs and checks timing belt drives. Type your duty over this example, or read the{" "}
        <Link inline href="guide.html" target="_blank" rel="noopener">
          guide
        </Link>
        . It all{" "}
        <Link inline href="guide.html#privacy" target="_blank" rel="noopener">
          runs on your computer
        </Link>
        .
      </small>
    </p>
  );
}
