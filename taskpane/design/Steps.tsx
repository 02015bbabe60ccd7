import { Button, Tab, TabList } from "@fluentui/react-components";
import { useRef, useState, type ReactNode } from "react";
import { useProject } from "../settings/useProject";

interface StepsProps {
  /** Each step's content by its name, in order. The last is the result. */
  steps: Record<string, ReactNode>;
  /** It has been filled in before, so on coming back to it the user wants its result. */
  filled?: boolean;
  /** What stands under every step, above the button to the next. */
  footer?(step: string): ReactNode;
}

/** The frame of a wizard: numbered tabs, and a button to the next. */
export function Steps({ steps, filled, footer }: StepsProps) {
  const names = Object.keys(steps);
  const reopened = useProject().turns > 0 && filled;
  const [wanted, setWanted] = useState(names[reopened ? names.length - 1 : 0] ?? "");
  const step = names.includes(wanted) ? wanted : (names[0] ?? "");
  const next = names[names.indexOf(step) + 1];
  const tabs = useRef<HTMLDivElement>(null);
  /** The focus goes to the step's tab, which also brings the top of the step into view. */
  const goTo = (name: string): void => {
    setWanted(name);
    tabs.current?.querySelector<HTMLElement>(`[value="${name}"]`)?.focus();
  };
  return (
    <>
      <TabList
        ref={tabs}
        className="wizard"
        size="small"
        appearance="filled-circular"
        aria-label="Steps"
        selectedValue={step}
        onTabSelect={(_, { value }) => setWanted(value as string)}
      >
        {names.map((name, index) => (
          <Tab key={name} value={name}>
            {`${index + 1} ${name}`}
          </Tab>
        ))}
      </TabList>
      {steps[step]}
      {footer?.(step)}
      {next && (
        <Button appearance="primary" onClick={() => goTo(next)}>
          Next: {next.toLowerCase()}
        </Button>
      )}
    </>
  );
}
