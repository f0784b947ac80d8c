// Sorts, filters, edits and exports a CSV file. Usage: node main.js [file.csv]
import { basename, dirname, resolve } from "node:path";
import { useDeferredValue, useEffect, useMemo, useRef, useState } from "react";
import { app, appearance, Efl } from "node-efl";
import { notify, singleInstance, type Instance } from "node-efl/desktop";
import { elements, render } from "node-efl/react";
import * as widgets from "node-efl/widgets";
import { RowForm } from "./row-form";
import { filtered, readSheet, sorted, writeSheet, type Sheet } from "./sheet";

const { Button, Win } = elements(Efl.Ui);
const { Column, DataTable, DropTarget, Label, Row, TextField } = elements(widgets);

const NO_SHEET: Sheet = {
  path: "",
  titles: [],
  rows: [],
  numeric: [],
  format: { delimiter: ",", newline: "\n" },
};

function DataTool({ firstPath, instance }: { firstPath?: string; instance?: Instance }) {
  const win = useRef<Efl.Ui.Win>(null);
  const table = useRef<widgets.DataTable>(null);
  const [sheet, setSheet] = useState(NO_SHEET);
  const [sort, setSort] = useState<widgets.TableSort | null>(null);
  const [filter, setFilter] = useState("");
  const [selected, setSelected] = useState(-1);
  const [edited, setEdited] = useState<number | null>(null);
  const [note, setNote] = useState("");
  const [scale] = useState(appearance.currentScale);
  const hasEdits = useRef(false);

  // Typing stays quick while a large sheet is searched.
  const settledFilter = useDeferredValue(filter);
  const all = useMemo(() => sorted(sheet, sort), [sheet, sort]);
  const order = useMemo(() => filtered(sheet, all, settledFilter), [sheet, all, settledFilter]);

  async function attempt(title: string, work: () => Promise<void>): Promise<void> {
    await work().catch(
      (error: Error) => win.current && widgets.alert(win.current, error.message, { title }),
    );
  }

  const mayDiscard = async () =>
    !hasEdits.current ||
    widgets.confirm(win.current!, "Some edits are not exported.", { ok: "Discard" });

  const open = (path: string) =>
    attempt(`Cannot open ${basename(path)}`, async () => {
      setSheet(await readSheet(path));
      hasEdits.current = false;
      setSort(null);
      setEdited(null);
      setNote("");
    });
  useEffect(() => void (firstPath && open(resolve(firstPath))), [firstPath]);

  const replaceWith = async (path: string) => (await mayDiscard()) && open(path);
  useEffect(() => {
    instance?.on("launched", ({ args, cwd }) => {
      win.current?.activate();
      if (args[0]) void replaceWith(resolve(cwd, args[0]));
    });
  }, [instance]);

  async function choose(): Promise<void> {
    const options = { folder: dirname(sheet.path), extensions: ["csv", "tsv", "txt"] };
    const path = (await mayDiscard()) && (await widgets.openFile(win.current!, options));
    if (path) await open(path);
  }

  async function exportRows(): Promise<void> {
    const path = await widgets.saveFile(win.current!, {
      folder: dirname(sheet.path),
      name: "export.csv",
    });
    if (!path) return;
    await attempt(`Cannot write ${basename(path)}`, async () => {
      await writeSheet(path, sheet, order);
      hasEdits.current &&= order.length < sheet.rows.length;
      setNote(`Exported to ${basename(path)}`);
      // The window says so too, for a desktop without notifications.
      notify({ title: "Export finished", body: path, icon: "document-save" }).catch(() => {});
    });
  }

  function finishEdit(cells: string[] | null): void {
    if (cells) setSheet({ ...sheet, rows: sheet.rows.with(edited!, cells) });
    hasEdits.current ||= cells !== null;
    setEdited(null);
    table.current?.grabFocus();
  }

  const columns = sheet.titles.map((title, at) => ({
    id: String(at),
    title,
    sortable: true,
    ...(sheet.numeric[at] && { align: "end" as const, width: 110 }),
  }));
  const counts = [order, sheet.rows].map(({ length }) => length.toLocaleString());
  const index = useMemo(() => order.indexOf(selected), [order, selected]);

  return (
    <Win
      ref={win}
      text={`${basename(sheet.path) || "No file"} - Data tool`}
      size={{ w: Math.round(980 * scale), h: Math.round(620 * scale) }}
      onDeleteRequest={async (_, event) => {
        event.stop();
        if (await mayDiscard()) win.current?.delete();
      }}
    >
      <DropTarget
        onFiles={([path]) => replaceWith(path)}
        onEntered={() => setNote("Drop the file to open it")}
        onLeft={() => setNote("")}
        onError={(error) => widgets.alert(win.current!, error.message)}
      />
      <Column>
        <Row gap={8} padding={10}>
          <Button text="Open…" onClicked={choose} />
          <TextField
            name="filter"
            autoFocus
            grow={1}
            placeholder="Filter rows"
            text={filter}
            onChanged={setFilter}
          />
          <Button
            name="edit"
            text="Edit row"
            disabled={index < 0}
            onClicked={() => setEdited(selected)}
          />
          <Button
            name="export"
            text="Export…"
            primary
            disabled={sheet === NO_SHEET}
            onClicked={exportRows}
          />
        </Row>
        <Row height={1} background="border" />
        <Row grow={1}>
          <DataTable
            ref={table}
            name="table"
            i18nName="Rows"
            grow={1}
            columns={columns}
            count={order.length}
            row={(at) => Object.fromEntries(sheet.rows[order[at]].entries())}
            sort={sort}
            onSortChanged={setSort}
            selectedIndex={index}
            onSelectionChanged={(_, { target }) => setSelected(order[target.selectedIndex] ?? -1)}
            onActivated={(at) => setEdited(order[at])}
          />
          {edited !== null && <Column width={1} background="border" />}
          {edited !== null && (
            <RowForm key={edited} sheet={sheet} position={edited} onDone={finishEdit} />
          )}
        </Row>
        <Row height={1} background="border" />
        <Row gap={12} padding={{ x: 12, y: 4 }} justify="space-between">
          <Label name="count" textColor="muted" text={`${counts[0]} of ${counts[1]} rows`} />
          <Label name="note" textColor="muted" text={note} />
        </Row>
      </Column>
    </Win>
  );
}

app.id = "org.example.DataTool";
// Without a session bus, each start opens a window of its own.
void singleInstance()
  .catch(() => undefined)
  .then((instance) => {
    if (instance === null) return;
    appearance.mode = "system";
    render(<DataTool firstPath={process.argv[2]} instance={instance} />);
  });
