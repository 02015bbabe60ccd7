import { FluentProvider, Switch, Tab, TabList, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { CardsProvider } from "./cards/CardsProvider";
import { CatalogueView } from "./catalogue/CatalogueView";
import { DesignView } from "./design/DesignView";
import { LayoutView } from "./layout/LayoutView";
import { ListsView } from "./lists/ListsView";
import { ReferenceView } from "./reference/ReferenceView";
import { DriveBar } from "./settings/DriveBar";
import { ProjectContext, useKeptProject } from "./settings/useProject";
import { Boundary } from "./widgets/Boundary";
import { Notice } from "./widgets/Notice";
import { UnitsContext } from "./widgets/units";
import { WorkbookContext } from "./widgets/useWork";
import { ShowViewContext } from "./widgets/views";
import type { Workbook } from "./workbook/workbook";
import "./pane.css";

/** The views that show the open drive. */
const OF_A_DRIVE = ["Design", "Layout"];

export function App({ workbook, dark }: { workbook: Workbook; dark: boolean }) {
  const state = useKeptProject(workbook);
  const { project, change, turns, reading, warning } = state;
  const [shown, setShown] = useState("Design");
  // A view stays mounted once it is opened, so that its work goes on behind another.
  const [opened, setOpened] = useState([shown]);
  const views: Record<string, ReactNode> = {
    Design: <DesignView key={turns} />,
    Lists: <ListsView />,
    Layout: <LayoutView key={turns} />,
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
              checked={project.units === "inch"}
              onChange={(_, { checked }) => change((now) => ({ ...now, units: checked ? "inch" : "metric" }))}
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
          <UnitsContext value={project.units}>
            <ProjectContext value={state}>
              <ShowViewContext value={open}>
                <main aria-busy={reading}>
                  {warning && <Notice intent="warning">{warning}</Notice>}
                  <CardsProvider>
                    {opened.map((name) => (
                      <div key={name} role="tabpanel" aria-label={name} className="view" hidden={name !== shown}>
                        {OF_A_DRIVE.includes(name) && <DriveBar />}
                        <Boundary subject={project}>{views[name]}</Boundary>
                      </div>
                    ))}
                  </CardsProvider>
                </main>
              </ShowViewContext>
            </ProjectContext>
          </UnitsContext>
        </WorkbookContext>
      </div>
    </FluentProvider>
  );
}
