import {
  Button,
  Input,
  Menu,
  MenuDivider,
  MenuItem,
  MenuItemRadio,
  MenuList,
  MenuPopover,
  MenuTrigger,
  MenuButton,
} from "@fluentui/react-components";
import { useState } from "react";
import { Question } from "../widgets/Question";
import { openDrive, renamed, UNNAMED, withDrive, withoutOpenDrive } from "./project";
import { useProject } from "./useProject";

/** The name of the open drive, and the way to the workbook's other drives. */
export function DriveBar() {
  const { project, change, turn, unsaved, save } = useProject();
  const [deleting, setDeleting] = useState(false);
  const drive = openDrive(project);
  const answer = (yes: boolean): void => {
    setDeleting(false);
    if (yes) turn(withoutOpenDrive, { label: `the deletion of ${drive.name || UNNAMED}` });
  };
  const add = (): void =>
    turn((now) => withDrive(now, { name: `Drive ${now.drives.length + 1}`, forms: {} }), { label: "the new drive" });
  const copy = (): void => turn((now) => withDrive(now, openDrive(now)), { label: "the copy of the drive" });
  return (
    <div className="row drive-bar">
      <Input
        className="grow"
        size="small"
        aria-label="Name of the drive"
        placeholder={UNNAMED}
        value={drive.name}
        onChange={(_, { value }) => change((now) => renamed(now, value), { label: "the change of name", run: "name" })}
      />
      <Menu checkedValues={{ drive: [String(project.open)] }} positioning={{ autoSize: "height" }}>
        <MenuTrigger disableButtonEnhancement>
          <MenuButton size="small">Drives ({project.drives.length})</MenuButton>
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            {project.drives.map(({ id, name }, open) => (
              <MenuItemRadio
                key={id}
                name="drive"
                value={String(open)}
                onClick={() => turn((now) => ({ ...now, open }))}
              >
                {name || UNNAMED}
              </MenuItemRadio>
            ))}
            <MenuDivider />
            <MenuItem onClick={add}>Add a drive</MenuItem>
            <MenuItem onClick={copy}>Copy this drive</MenuItem>
            <MenuItem onClick={() => setDeleting(true)}>Delete this drive</MenuItem>
          </MenuList>
        </MenuPopover>
      </Menu>
      <Button size="small" disabledFocusable={!unsaved} title="Keep the drives in this workbook now" onClick={save}>
        Save
      </Button>
      {deleting && (
        <Question title="Delete the drive?" no="Keep it" yes="Delete" answer={answer}>
          The inputs of {drive.name || UNNAMED} are removed from this workbook. Sheets that were written stay.
        </Question>
      )}
    </div>
  );
}
