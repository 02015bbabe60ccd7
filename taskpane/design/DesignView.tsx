import { AxisView } from "../axis/AxisView";
import { RetrofitView } from "../retrofit/RetrofitView";
import { useForm } from "../settings/useForm";
import { useProject } from "../settings/useProject";
import { Boundary } from "../widgets/Boundary";
import { Radios } from "../widgets/fields";
import { DriveWizard } from "./DriveWizard";
import { DRIVE_FORM } from "./fields";
import "./design.css";

export function DesignView() {
  const form = useForm(DRIVE_FORM);
  const { project } = useProject();
  const { mode } = form.values;
  return (
    <>
      <Radios
        label="What to do"
        value={mode}
        onChange={(chosen) => form.set("mode", chosen)}
        choices={[
          ["new", "New drive"],
          ["existing", "Existing drive"],
          ["axis", "Linear axis"],
          ["retrofit", "Replace a V-belt or chain"],
        ]}
      />
      {/* A fault in one kind leaves the way to the others open. */}
      <Boundary subject={project}>
        {mode === "axis" ? <AxisView /> : mode === "retrofit" ? <RetrofitView /> : <DriveWizard />}
      </Boundary>
    </>
  );
}
