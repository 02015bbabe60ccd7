import { FluentProvider, Tab, TabList, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useLayoutEffect, useRef, useState, type ComponentType } from "react";
import { CardsProvider } from "./cards/CardsProvider";
import { CatalogueView } from "./catalogue/CatalogueView";
import { DesignView } from "./design/DesignView";
import { Header } from "./Header";
import { LayoutView } from "./layout/LayoutView";
import { ListsView } from "./lists/ListsView";
import { StockProvider } from "./purchasing/StockProvider";
import { ReferenceView } from "./reference/ReferenceView";
import { DriveBar } from "./settings/DriveBar";
import { ProjectContext, useKeptProject, useProject } from "./settings/useProject";
import { Welcome } from "./Welcome";
import { Boundary } from "./widgets/Boundary";
import { Notice } from "./widgets/Notice";
import { UnitsContext } from "./widgets/units";
import { WorkbookContext } from "./widgets/useWork";
import { ShowViewContext, type ViewId } from "./widgets/views";
import type { Workbook } from "./workbook/workbook";
import "./pane.css";

interface View {
  title: string;
  Content: ComponentType;
  /** It shows the open drive, and starts afresh with another. */
  ofDrive?: boolean;
}

const VIEWS: Record<ViewId, View> = {
  design: { title: "Design", Content: DesignView, ofDrive: true },
  lists: { title: "Lists", Content: ListsView },
  layout: { title: "Layout", Content: LayoutView, ofDrive: true },
  catalogue: { title: "Catalogue", Content: CatalogueView },
  functions: { title: "Functions", Content: ReferenceView },
};

function Panel({ view: { title, Content, ofDrive }, hidden }: { view: View; hidden: boolean }) {
  const { project, turns } = useProject();
  return (
    <div role="tabpanel" aria-label={title} className="view" hidden={hidden}>
      {ofDrive && <DriveBar />}
      <Boundary subject={project}>
        <Content key={ofDrive ? turns : undefined} />
      </Boundary>
    </div>
  );
}

function Pane() {
  const { turns, reading, warning } = useProject();
  const [shown, setShown] = useState<ViewId>("design");
  // A view stays mounted once it is opened, so that its work goes on behind another.
  const [opened, setOpened] = useState([shown]);
  const open = (id: ViewId): void => {
    setShown(id);
    setOpened([...new Set([...opened, id])]);
  };
  // Each view keeps its own place, but another drive is read from its top.
  const main = useRef<HTMLElement>(null);
  const places = useRef<Partial<Record<ViewId, number>>>({});
  useLayoutEffect(() => void Object.assign(places.current, { design: 0, layout: 0 }), [turns]);
  useLayoutEffect(() => void main.current?.scrollTo({ top: places.current[shown] ?? 0 }), [shown, turns]);

  return (
    <div className="pane">
      <Header>
        <TabList
          className="views"
          size="small"
          aria-label="Views"
          selectedValue={shown}
          onTabSelect={(_, { value }) => open(value as ViewId)}
        >
          {Object.entries(VIEWS).map(([id, { title }]) => (
            <Tab key={id} value={id}>
              {title}
            </Tab>
          ))}
        </TabList>
      </Header>
      <main
        ref={main}
        aria-busy={reading}
        onScroll={({ currentTarget }) => (places.current[shown] = currentTarget.scrollTop)}
      >
        {warning && <Notice intent="warning">{warning}</Notice>}
        {shown === "design" && <Welcome />}
        <ShowViewContext value={open}>
          <CardsProvider>
            <StockProvider>
              {opened.map((id) => (
                <Panel key={id} view={VIEWS[id]} hidden={id !== shown} />
              ))}
            </StockProvider>
          </CardsProvider>
        </ShowViewContext>
      </main>
    </div>
  );
}

export function App({ workbook, dark }: { workbook: Workbook; dark: boolean }) {
  const state = useKeptProject(workbook);
  return (
    <FluentProvider
      theme={dark ? webDarkTheme : webLightTheme}
      style={{ height: "100%", colorScheme: dark ? "dark" : "light" }}
      applyStylesToPortals={false}
    >
      <WorkbookContext value={workbook}>
        <UnitsContext value={state.project.units}>
          <ProjectContext value={state}>
            <Pane />
          </ProjectContext>
        </UnitsContext>
      </WorkbookContext>
    </FluentProvider>
  );
}
