import { Link } from "@fluentui/react-components";
import type { KeptFields } from "../settings/useForm";
import { Notice } from "../widgets/Notice";
import type { DriveInputs } from "./fields";

/** What a list said of the row that this drive came from, where the list had columns that have no field here. */
export function ListedNotice({ form }: { form: KeptFields<DriveInputs> }) {
  const { listedStatus, listedReason } = form.values;
  if (listedStatus)
    return (
      <Notice intent={listedStatus === "FAIL" ? "error" : "warning"}>
        <strong>{listedStatus} in its list:</strong> {listedReason}
      </Notice>
    );
  if (!listedReason) return null;
  return (
    <Notice intent="info">
      Before your changes, its list said: {listedReason}{" "}
      <Link inline onClick={() => form.update({ listedReason: "" }, "the hiding of the list's remark")}>
        Hide this
      </Link>
    </Notice>
  );
}
