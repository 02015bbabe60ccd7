import { Combobox, Field, Option } from "@fluentui/react-components";
import { useCards } from "../widgets/cards";
import type { Form } from "../widgets/fields";
import { machinesFor, machineTaken } from "./machines";

/** The driven machine: picked from the service tables, or typed in the user's own words. */
export function MachineField({ form }: { form: Form<"machine"> }) {
  const text = form.values.machine;
  const { catalogue } = useCards();
  return (
    <Field label={form.labels.machine} validationMessage={form.errors.machine} hint={machineTaken(catalogue, text)}>
      <Combobox
        freeform
        placeholder="Type to search"
        value={text}
        selectedOptions={[text]}
        onFocus={(event) => event.target.select()}
        onChange={(event) => form.set("machine", event.target.value)}
        onOptionSelect={(_, { optionValue }) => optionValue && form.set("machine", optionValue)}
      >
        {machinesFor(catalogue, text).map((label) => (
          <Option key={label}>{label}</Option>
        ))}
      </Combobox>
    </Field>
  );
}
