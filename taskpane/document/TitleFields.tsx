import { DRIVE_DATE, PROJECT, today } from "../settings/titleBlock";
import { useForm } from "../settings/useForm";
import { TextField } from "../widgets/fields";

export function TitleFields() {
  const [project, dated] = [useForm(PROJECT), useForm(DRIVE_DATE)];
  return (
    <>
      <TextField form={project} name="project" />
      <div className="pairs">
        <TextField form={project} name="author" />
        <TextField form={dated} name="date" placeholder={today()} />
      </div>
    </>
  );
}
