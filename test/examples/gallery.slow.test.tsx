import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { StrictMode } from "react";
import { Efl, Eina } from "node-efl";
import { elements, render, type Root } from "node-efl/react";
import { click, drag, drawn, press, screen, type, waitFor, within } from "node-efl/testing";
import * as widgets from "node-efl/widgets";
import { Gallery } from "../../examples/gallery/gallery";

let root: Root;
let logged: string[];
const record = ({ level, message }: any) => /error|critical/.test(level) && logged.push(message);

beforeEach(() => {
  logged = [];
  Eina.log.on("message", record);
  root = render(<StrictMode children={<Gallery />} />);
});

afterEach(async () => {
  root.unmount();
  await drawn();
  Eina.log.off("message", record);
  expect(logged).toEqual([]);
});

async function open(title: string) {
  await click(await within(screen.getByName("pages")).findByText(title));
  await screen.findByText(`Gallery: ${title}`);
  return within(screen.getByName("page"));
}

const textOf = (name: string) => screen.getByClass(Efl.Text, { name }).text;
const status = (text: string | RegExp) =>
  screen.findByClass(widgets.Label, { name: "status", text });
const byPosition = (pack: any) =>
  [...pack].sort(({ position: a }, { position: b }) => a.y - b.y || a.x - b.x);

test("each control of each page has a name for a screen reader", async () => {
  const win = await screen.findByClass(Efl.Ui.Win);
  const roles =
    "button checkbox combobox listbox menuitem option progressbar radio slider spinbutton";
  const nameless: string[] = [];
  for (let page = screen.getByClass(widgets.List, { name: "pages" }).count; page > 0; page--) {
    for (const role of `${roles} tab textbox treeitem`.split(" ") as any[]) {
      if (screen.queryAllByRole(role, { name: "" }).length > 0)
        nameless.push(`${win.text}: ${role}`);
    }
    await press(win, "Alt+Right");
  }
  expect([win.text, nameless]).toEqual(["Gallery: Code and motion", []]);
});

test("the toolbar, the menus and their shortcuts steer the window", async () => {
  await click(await screen.findByText("Next"));
  const win = await screen.findByText("Gallery: Text");
  await press(win, "Alt+Left");
  await screen.findByText("Gallery: Buttons");
  await click(screen.getByText("View"));
  await click(await screen.findByText("Status bar"));
  await waitFor(() => screen.queryByName("status") === null);
  await press(win, "Ctrl+Q");
  expect(win.deleted).toBe(true);
});

const LEFT_OUT = {
  Collection: "List and Grid are this with a position manager",
  CollectionView: "ListView and GridView are this with a position manager",
  "Spotlight.Container": "Pager and Stack are this with a manager",
  VgAnimation: "it needs an EFL that was built with Lottie",
  WinInlined: "no container can hold it",
  WinSocket: "EFL crashes when it draws into a socket",
};

test("every widget is on some page, or is left out for a reason", () => {
  const folder = join(__dirname, "../../examples/gallery");
  const source = (readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => name.endsWith(".tsx"))
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join();
  const missing = (namespace: any, prefix: string, wanted = (_: any) => true) =>
    Object.entries(elements(namespace))
      .filter(([name, element]) => element && wanted(namespace[name]))
      .map(([name]) => name)
      .filter((name) => !new RegExp(`(<|itemClass={Efl.)${prefix}${name}\\b`).test(source));
  const isWidget = ({ prototype }: any) => prototype instanceof Efl.Ui.Widget;
  const missingWidgets = (namespace: any, path: string): string[] => [
    ...missing(namespace, `Ui.${path}`, isWidget).map((name) => path + name),
    ...Object.keys(namespace)
      .filter((name) => typeof namespace[name] === "object")
      .flatMap((name) => missingWidgets(namespace[name], `${path}${name}.`)),
  ];
  expect(missingWidgets(Efl.Ui, "").sort()).toEqual(Object.keys(LEFT_OUT));
  expect(missing(widgets, "(Desktop.)?")).toEqual([]);
});

test("Buttons", async () => {
  const page = await open("Buttons");
  await click(page.getByText("Plain"));
  await click(page.getByText("Disabled"));
  await status("Plain was clicked");
  await click(page.getByText("Large"));
  await click(page.getByText("Olives"));
  await click(page.getByClass(widgets.ComboBox));
  await click(await screen.findByText("Wholemeal"));
  await page.findByText("Large, Wholemeal, Olives, Basil");
});

test("Text", async () => {
  const page = await open("Text");
  await type(page.getByName("name"), "Ada <3");
  await page.findByText("Hello, Ada <3");
  await type(page.getByName("code"), "ab1c");
  expect(textOf("code")).toBe("AB1C");
  await click(page.getByText("Copy all"));
  expect(await widgets.Clipboard.readText(screen.getByClass(Efl.Ui.Win))).toMatch(/^Shopping\n/);
});

test("Ranges", async () => {
  const page = await open("Ranges");
  const slider = page.getByClass(Efl.Ui.Slider);
  await click(slider);
  expect(slider.rangeValue).toBeCloseTo(50, -1);
  await page.findByText(`${slider.rangeValue} %`);
  expect(page.getByClass(Efl.Ui.SpinButton).rangeValue).toBe(slider.rangeValue);
  await click(page.getByText("Start"));
  await page.findByText("Again", { timeout: 20_000 });
});

test("Dates", async () => {
  const page = await open("Dates");
  await click(within(page.getByClass(Efl.Ui.Calendar)).getByText("20"));
  await page.findByText("2030-06-20 at 09:30");
  expect(page.getByClass(Efl.Ui.Datepicker).date).toEqual({ year: 2030, month: 6, day: 20 });
});

test("Collections", async () => {
  const page = await open("Collections");
  await click(await page.findByText("Venus"));
  await status("Selected Venus");
  await click(page.getByText("Sort by name"));
  const planets = page.getByClass(Efl.Ui.List);
  const first = [...planets].slice(0, 5).map(({ text }: any) => text);
  expect(first).toEqual(["Rocky", "Earth", "Mars", "Mercury", "Venus"]);
  await click(page.getByText("Add"));
  await page.findByText("computer");
  await within(page.getByClass(Efl.Ui.ListView)).findByText("Helium");
  await within(page.getByClass(Efl.Ui.GridView)).findByText("Helium");
});

test("Large data", async () => {
  const page = await open("Large data");
  await click(await page.findByText("Row 15"), { button: "right" });
  await click(await screen.findByText("Hexadecimal"));
  await page.findByText("e1");
  await click(page.getByText("Chapter 1.2.3"));
  await status("Selected chapter 1.2.3");
});

test("Containers", async () => {
  const page = await open("Containers");
  const flow = page.getByName("words");
  const before = byPosition(flow);
  await click(page.getByText("Reverse"));
  expect(byPosition(flow).map((tile) => before.indexOf(tile))).toEqual(
    [...before.keys()].reverse(),
  );
  const panes = page.getByClass(Efl.Ui.Panes);
  const { w, h } = panes.size;
  await drag(panes, { x: 30 }, { position: { x: Math.round(w * 0.4), y: h >> 1 } });
  expect(panes.splitRatio).toBeGreaterThan(0.5);
});

test("Navigation", async () => {
  const page = await open("Navigation");
  await click(page.getByClass(Efl.Ui.TabBarDefaultItem, { text: "Sound" }));
  await page.findByText("Sound settings");
  await click(page.getByText("Week"));
  await status("Showing a week");
  await click(page.getByText("Deeper"));
  await page.findByText("Inside level 2");
  await click(page.getByText("Back"));
  await page.findByText("Inside level 1");
  await click(page.getByText("Turn"));
  await page.findByText("Reverse side");
});

test("Pictures", async () => {
  const page = await open("Pictures");
  const image = page.getByClass(Efl.Ui.Image, { name: "scaled" });
  await waitFor(() => expect(image.imageSize).toEqual({ w: 128, h: 128 }));
  await click(page.getByClass(widgets.ComboBox));
  await click(await screen.findByText("Fill"));
  await waitFor(() => image.scaleMethod === Efl.Gfx.ImageScaleMethod.Fill);
  const zoomable = page.getByClass(Efl.Ui.ImageZoomable);
  expect(zoomable.contentSize.w).toBe(4 * 128);
  await click(page.getByText("Zoom in"));
  await waitFor(() => expect(zoomable.contentSize.w).toBe(8 * 128));
  const folder = dirname(image.file!);
  expect(existsSync(join(folder, "rings.ppm"))).toBe(true);
  await open("Buttons");
  expect(existsSync(folder)).toBe(false);
});

test("Dialogs", async () => {
  const page = await open("Dialogs");
  await click(page.getByText("Prompt"));
  await type(await screen.findByClass(Efl.Ui.Textbox), "Assam\n");
  await status("Prompt: Assam");
  await click(page.getByText("Alert popup"));
  await click(await screen.findByText("Discard"));
  await status("Discarded");
  await click(page.getByText("Popup"));
  await click(await screen.findByText("Close"));
  expect(screen.queryByClass(Efl.Ui.Popup)).toBeNull();
  await click(page.getByText("Window"));
  const other = await screen.findByText("Another window");
  await open("Buttons");
  expect(other.deleted).toBe(true);
});
