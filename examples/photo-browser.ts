// A photo browser. It takes the folder to show. Return or a double click opens a picture, Left and
// Right move through them, and Escape leads back.
import { readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { app, Efl } from "node-efl";
import { Elm } from "node-efl/legacy";

const PICTURE = /\.(bmp|gif|jpe?g|png|tiff?|webp)$/i;
const CELL = { w: 168, h: 150 };

const folder = resolve(process.argv[2] ?? ".");
const names = readdirSync(folder)
  .filter((name) => PICTURE.test(name))
  .sort(new Intl.Collator(undefined, { numeric: true }).compare);

const win = new Efl.Ui.Win(app, { text: `${basename(folder)} - Photos`, size: { w: 880, h: 620 } });
const pages = new Elm.Naviframe(win);
win.content = pages;

// Only the cells in view have an image. Each is decoded in a thread, and no larger than needed.
const thumbnails = new Elm.GengridItemClass<string>({
  textGet: (name) => name,
  contentGet(name, part, grid) {
    if (part !== "elm.swallow.icon") return null;
    const image = new Elm.Image(grid, { prescale: CELL.w, fillOutside: true });
    image.setAsyncOpen(true);
    image.setPreloadDisabled(false);
    image.load(join(folder, name));
    return image;
  },
});

const grid = new Elm.Gengrid(pages, { itemSize: CELL, align: { alignX: 0, alignY: 0 } });
for (const name of names) grid.itemAppend(thumbnails, name);
const overview = pages.itemPush(basename(folder), null, null, grid);
overview.part("subtitle").text = `${names.length.toLocaleString("en")} pictures`;

let viewer: { page: Elm.NaviframeItem; photo: Elm.Photocam; cell: Elm.GengridItem } | null = null;

function show(cell: Elm.GengridItem | null): void {
  if (!viewer || !thumbnails.has(cell)) return;
  const { page, photo } = Object.assign(viewer, { cell });
  page.text = cell.data;
  let detail: string;
  try {
    photo.load(join(folder, cell.data));
    photo.zoomMode = Efl.Ui.ZoomMode.AutoFit;
    detail = `${photo.imageSize.w} × ${photo.imageSize.h}`;
  } catch {
    detail = "cannot be read";
  }
  page.part("subtitle").text = `${cell.index} of ${names.length}, ${detail}`;
}

function open(cell: Elm.GengridItem): void {
  if (viewer) return;
  const photo = new Elm.Photocam(pages, { zoomAnimation: false });
  photo.on("clicked,double", () => {
    const fits = photo.zoomMode === Efl.Ui.ZoomMode.AutoFit;
    photo.zoomMode = fits ? Efl.Ui.ZoomMode.Manual : Efl.Ui.ZoomMode.AutoFit;
    if (fits) photo.zoomLevel = 1;
  });
  const back = new Elm.Button(pages, { text: "Back" }).on("clicked", () => pages.itemPop());
  const next = new Elm.Button(pages, { text: "Next" }).on("clicked", () => step("next"));
  const page = pages.itemPush(null, back, next, photo);
  page.setPopCallback(() => {
    viewer?.cell.show();
    if (viewer) viewer.cell.selected = true;
    viewer = null;
    return true;
  });
  viewer = { page, photo, cell };
  show(cell);
}

function step(direction: "next" | "prev"): void {
  if (viewer) show(viewer.cell[direction]);
}

grid.on("activated", open);
win.on("key,down", ({ keyName }) => {
  if (keyName === "Right") step("next");
  if (keyName === "Left") step("prev");
  if (keyName === "Escape" && viewer) pages.itemPop();
});
if (grid.firstItem) grid.firstItem.focused = true;
