import { Link, Switch } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { UndoButtons } from "./settings/UndoButtons";
import { useProject } from "./settings/useProject";

/** What stands above every view. `children` are the views' tabs. */
export function Header({ children }: { children: ReactNode }) {
  const { project, change } = useProject();
  return (
    <header>
      <div className="row title-bar">
        <h1 className="grow">
          <img src="assets/icon-64.png" alt="" width={20} height={20} /> <span>Beltwright</span>
        </h1>
        <UndoButtons />
        <Switch
          label="Inch units"
          labelPosition="before"
          checked={project.units === "inch"}
          onChange={(_, { checked }) => change((now) => ({ ...now, units: checked ? "inch" : "metric" }))}
        />
        <Link href="guide.html" target="_blank" rel="noopener">
          Help
        </Link>
      </div>
      {children}
    </header>
  );
}
