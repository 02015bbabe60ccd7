import { FluentProvider, Switch, Tab, TabList, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { CatalogueView } from "./catalogue/CatalogueView";
import { DesignView } from "./design/DesignView";
import { LayoutView } from "./layout/LayoutView";
import { ListsView } from "./lists/ListsView";
import { ReferenceView } from "./reference/ReferenceView";
import { inUnits } from "./settings/inputs";
import { useInputs } from "./settings/useInputs";
import { Notice } from "./widgets/Notice";
import { UnitsContext } from "./widgets/units";
import { WorkbookContext } from "./widgets/useWork";
import type { Workbook } from "./workbook/workbook";
import "./pane.css";

export function App({ workbook, dark }: { workbook: Workbook; dark: boolean }) {
  const { inputs, change, warning } = useInputs(workbook);
  const [shown, setShown] = useState("Design");
  // A view stays mounted once it is opened, so that its work goes on behind another.
  const [opened, setOpened] = useState([shown]);
  const views: Record<string, ReactNode> = {
    Design: <DesignView inputs={inputs.drive} change={change} />,
    Lists: <ListsView />,
    Layout: <LayoutView inputs={inputs} change={change} />,
    Catalogue: <CatalogueView />,
    Functions: <ReferenceView />,
  };
  const open = (name: string): void => {
    setShown(name);
    setOpened([...new Set([...opened, name])]);
  };

  return (
    <FluentProvider
      theme={dark ? webDarkTheme : webLightTheme}
      style={{ height: "100%", colorScheme: dark ? "dark" : "light" }}
      applyStylesToPortals={false}
    >
      <div className="pane">
        <header>
          <div className="row spread">
            <h1>
              <img src="assets/icon-64.png" alt="" width={20} height={20} /> Beltwright
            </h1>
            <Switch
              label="Inch units"
              labelPosition="before"
              checked={inputs.units === "inch"}
              onChange={(_, { checked }) => change((now) => inUnits(now, checked ? "inch" : "metric"))}
            />
          </div>
          <TabList
            className="views"
            size="small"
            aria-label="Views"
            selectedValue={shown}
            onTabSelect={(_, { value }) => open(value as string)}
          >
            {Object.keys(views).map((name) => (
              <Tab key={name} value={name}>
                {name}
              </Tab>
            ))}
          </TabList>
        </header>
        <WorkbookContext value={workbook}>
          <UnitsContext value={inputs.units}>
            <main>
              {warning && <Notice intent="warning">{warning}</Notice>}
              {opened.map((name) => (
                <div key={name} role="tabpanel" aria-label={name} className="view" hidden={name !== shown}>
                  {views[name]}
                </div>
              ))}
            </main>
          </UnitsContext>
        </WorkbookContext>
      </div>
    </FluentProvider>
  );
}
