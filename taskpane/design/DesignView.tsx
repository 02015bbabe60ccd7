import { AxisView } from "../axis/AxisView";
import { RetrofitView } from "../retrofit/RetrofitView";
import { useForm } from "../settings/useForm";
import { Radios } from "../widgets/fields";
import { DriveWizard } from "./DriveWizard";
import { DRIVE_FORM } from "./fields";
import "./design.css";

export function DesignView() {
  const form = useForm(DRIVE_FORM);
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
      {mode === "axis" ? <AxisView /> : mode === "retrofit" ? <RetrofitView /> : <DriveWizard />}
    </>
  );
}
