import { useRef, useState } from "react";
import { appearance, type AppearanceMode, type Efl } from "node-efl";
import { alert } from "node-efl/widgets";
import { Column, Desktop, line, margin, Report, Row, Ui } from "./layout";
import { Buttons } from "./pages/buttons";
import { Collections } from "./pages/collections";
import { Containers } from "./pages/containers";
import { Dates } from "./pages/dates";
import { Dialogs } from "./pages/dialogs";
import { LargeData } from "./pages/large-data";
import { LegacyChoices } from "./pages/legacy/choices";
import { LegacyContainers } from "./pages/legacy/containers";
import { LegacyControls } from "./pages/legacy/controls";
import { LegacyDates } from "./pages/legacy/dates";
import { LegacyFiles } from "./pages/legacy/files";
import { LegacyLists } from "./pages/legacy/lists";
import { LegacyMotion } from "./pages/legacy/motion";
import { LegacyPages } from "./pages/legacy/pages";
import { Navigation } from "./pages/navigation";
import { Pictures } from "./pages/pictures";
import { Ranges } from "./pages/ranges";
import { Tables } from "./pages/tables";
import { Texts } from "./pages/texts";

const { Label, List, MenuBar, MenuItem, Toolbar, ToolbarItem } = Desktop;

const PAGES = [
  { title: "Buttons", Page: Buttons },
  { title: "Text", Page: Texts },
  { title: "Ranges", Page: Ranges },
  { title: "Dates", Page: Dates },
  { title: "Collections", Page: Collections },
  { title: "Large data", Page: LargeData },
  { title: "Table and feed", Page: Tables },
  { title: "Containers", Page: Containers },
  { title: "Navigation", Page: Navigation },
  { title: "Pictures", Page: Pictures },
  { title: "Dialogs", Page: Dialogs },
  { title: "Legacy controls", Page: LegacyControls },
  { title: "Legacy dates", Page: LegacyDates },
  { title: "Legacy containers", Page: LegacyContainers },
  { title: "Legacy files", Page: LegacyFiles },
  { title: "Legacy lists", Page: LegacyLists },
  { title: "Legacy choices", Page: LegacyChoices },
  { title: "Legacy pages", Page: LegacyPages },
  { title: "Code and motion", Page: LegacyMotion },
];

const LOOKS: [string, AppearanceMode][] = [
  ["Light", "light"],
  ["Dark", "dark"],
  ["The desktop's", "system"],
  ["Elementary's own", null],
];

const rowOfPage = (index: number) => ({ text: PAGES[index].title });

export function Gallery() {
  const win = useRef<Efl.Ui.Win>(null);
  const [current, setCurrent] = useState(0);
  const [status, setStatus] = useState("Ready");
  const [showsStatus, setShowsStatus] = useState(true);
  const { title, Page } = PAGES[current];

  function open(index: number): void {
    if (!(index in PAGES)) return;
    setCurrent(index);
    setStatus("Ready");
  }

  function about(): void {
    if (win.current) void alert(win.current, "EFL's widgets, declared in TSX.", { title: "About" });
  }

  return (
    <Ui.Win ref={win} text={`Gallery: ${title}`} size={{ w: 1000, h: 720 }}>
      <Ui.Box>
        <MenuBar {...line}>
          <MenuItem text="File">
            <MenuItem text="Quit" shortcut="Ctrl+Q" onActivated={() => win.current?.delete()} />
          </MenuItem>
          <MenuItem text="View">
            <MenuItem
              text="Status bar"
              checkable
              checked={showsStatus}
              onActivated={() => setShowsStatus(!showsStatus)}
            />
            <MenuItem separator />
            {PAGES.map((page, index) => (
              <MenuItem key={page.title} text={page.title} onActivated={() => open(index)} />
            ))}
          </MenuItem>
          <MenuItem text="Look">
            {LOOKS.map(([text, mode]) => (
              <MenuItem key={text} text={text} onActivated={() => (appearance.mode = mode)} />
            ))}
          </MenuItem>
          <MenuItem text="Help">
            <MenuItem text="About" shortcut="F1" onActivated={about} />
          </MenuItem>
        </MenuBar>
        <Toolbar {...line}>
          <ToolbarItem
            text="Previous"
            icon="go-previous"
            shortcut="Alt+Left"
            disabled={current === 0}
            onActivated={() => open(current - 1)}
          />
          <ToolbarItem
            text="Next"
            icon="go-next"
            shortcut="Alt+Right"
            disabled={current === PAGES.length - 1}
            onActivated={() => open(current + 1)}
          />
          <ToolbarItem separator />
          <ToolbarItem text="About" icon="help-about" onActivated={about} />
        </Toolbar>
        <Row hintWeight={{ x: 1, y: 1 }} hintMargin={margin(8)}>
          <List
            name="pages"
            i18nName="Pages"
            hintWeight={{ x: 0, y: 1 }}
            hintSizeMin={{ w: Math.round(180 * appearance.currentScale), h: 0 }}
            count={PAGES.length}
            row={rowOfPage}
            selectedIndex={current}
            onSelectionChanged={(_, { target }) => open(target.selectedIndex)}
          />
          <Column name="page">
            <Report value={setStatus}>
              <Page />
            </Report>
          </Column>
        </Row>
        {showsStatus && (
          <Desktop.Row {...line} padding={6} background="control">
            <Label name="status" text={status} />
          </Desktop.Row>
        )}
      </Ui.Box>
    </Ui.Win>
  );
}
