import { useContext } from "react";
import type { Fields } from "../settings/forms";
import { withDrive, type KeptForms } from "../settings/project";
import { useProject } from "../settings/useProject";
import { ShowViewContext } from "../widgets/views";
import { DRIVE_FORM, type DriveInputs } from "./fields";

/** What a list means by saying nothing, where the pane's example says something. */
const UNSAID = { hours: "", range: "" };

/** Shows a drive in Design as a named drive of its own, so that nothing typed there is lost. Bare numbers are metric. */
export function useOpenDrive(): (name: string, fields: Partial<DriveInputs>) => void {
  const { turn } = useProject();
  const showView = useContext(ShowViewContext);
  return (name, fields) => {
    const fixed = fields.mode === "new" ? { fixedZ1: fields.z1, fixedZ2: fields.z2 } : {};
    const given = Object.entries({ ...fixed, ...fields }).filter(([, text]) => text !== undefined);
    const row = { ...DRIVE_FORM.defaults, ...UNSAID, ...(Object.fromEntries(given) as Fields) };
    const forms: KeptForms = { [DRIVE_FORM.key]: { units: "metric", rows: [row] } };
    turn((project) => {
      const open = project.drives.findIndex(
        (it) => it.name === name && JSON.stringify(it.forms) === JSON.stringify(forms),
      );
      return open < 0 ? withDrive(project, { name, forms }) : { ...project, open };
    });
    showView("design");
  };
}
