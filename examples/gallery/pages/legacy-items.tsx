/** The legacy widgets that have items. An item is no element, so a ref adds them. */
import { useRef } from "react";
import { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { elements } from "node-efl/react";
import { Action, Column, Columns, Field, line, Row, Section, useReport } from "../layout";

const Legacy = elements(Elm);

const FRUIT = ["Apple", "Banana", "Cherry", "Date", "Elderberry", "Fig", "Grape"];
const PLACES = ["user-home", "user-desktop", "folder", "user-trash", "drive-harddisk", "computer"];

const filled = new WeakSet<object>();

/** A ref that runs once for each widget, however often React attaches it. */
function once<Widget extends object>(fill: (widget: Widget) => void) {
  return (widget: Widget | null): void => {
    if (!widget || filled.has(widget)) return;
    filled.add(widget);
    fill(widget);
  };
}

const icon = (parent: Efl.Ui.Widget, standard: string) =>
  new Elm.Icon(parent, { standard, hintSizeMin: { w: 16, h: 16 } });

const headings = new Elm.GenlistItemClass<string>({
  itemStyle: "group_index",
  textGet: (title) => title,
});

const chapters = new Elm.GenlistItemClass<string>({ textGet: (number) => `Chapter ${number}` });

function addChapters(list: Elm.Genlist, parent: Elm.GenlistItem, prefix: string): void {
  for (const number of [1, 2, 3]) {
    list.itemAppend(chapters, `${prefix}${number}`, parent, Elm.GenlistItemType.Tree);
  }
}

function fillTree(list: Elm.Genlist): void {
  for (const title of ["Part one", "Part two"]) {
    addChapters(list, list.itemAppend(headings, title, null, Elm.GenlistItemType.Group), "");
  }
  list.on("expand,request", (item) => (item.expanded = true));
  list.on("contract,request", (item) => (item.expanded = false));
  list.on("expanded", (item) => chapters.has(item) && addChapters(list, item, `${item.data}.`));
  list.on("contracted", (item) => item.subitemsClear());
}

const places = new Elm.GengridItemClass<number>({
  textGet: (number) => `Place ${number + 1}`,
  contentGet: (number, part, grid) =>
    part === "elm.swallow.icon" ? icon(grid, PLACES[number % PLACES.length]) : null,
});

const slides = new Elm.SlideshowItemClass<string>({ get: (name, show) => icon(show, name) });

export function LegacyLists() {
  const report = useReport();
  const tell = (item: Elm.ObjectItem) => report(`Selected ${item.text}`);
  return (
    <Columns>
      <Column>
        <Section title="List and Index" grows>
          <Row hintWeight={{ x: 1, y: 1 }}>
            <Legacy.List
              onSelected={tell}
              ref={once((list) =>
                FRUIT.forEach((name) => list.itemAppend(name, icon(list, "folder"))),
              )}
            />
            <Legacy.Index
              autohideDisabled
              indicatorDisabled
              hintWeight={{ x: 0, y: 1 }}
              hintSizeMin={{ w: 32, h: 0 }}
              onSelected={tell}
              ref={once((index) => FRUIT.forEach((name) => index.itemAppend(name[0])))}
            />
          </Row>
        </Section>
        <Section title="Genlist" grows>
          <Legacy.Genlist onSelected={tell} ref={once(fillTree)} />
        </Section>
      </Column>
      <Column>
        <Section title="Gengrid" grows>
          <Legacy.Gengrid
            itemSize={{ w: 76, h: 80 }}
            align={{ alignX: 0.5, alignY: 0 }}
            onSelected={tell}
            ref={once((grid) => {
              for (let number = 0; number < 1000; number++) grid.itemAppend(places, number);
            })}
          />
        </Section>
        <Section title="Slideshow" grows>
          <Legacy.Slideshow
            looping
            timeout={2}
            transition="fade"
            ref={once((show) => PLACES.forEach((name) => show.itemAdd(slides, name)))}
          />
        </Section>
      </Column>
    </Columns>
  );
}

const choices = new Elm.GenlistItemClass<string>({
  textGet: (name) => name,
  filterGet: (name, typed) => name.toLowerCase().includes(String(typed).toLowerCase()),
});

function fillCombobox(combobox: Elm.Combobox): void {
  for (const name of FRUIT) combobox.list.itemAppend(choices, name);
  combobox.part("guide").text = "Type a fruit";
  combobox.on("changed", () => (combobox.filter = combobox.text));
  combobox.on("item,pressed", (item) => {
    combobox.text = item.text;
    combobox.hoverEnd();
  });
}

function fillToolbar(toolbar: Elm.Toolbar): void {
  toolbar.itemAppend("document-open", "Open");
  toolbar.itemAppend("document-save", "Save");
  toolbar.itemAppend("edit-find", "Find");
}

export function LegacyChoices() {
  const report = useReport();
  const tell = (item: Elm.ObjectItem) => report(`Selected ${item.text}`);
  return (
    <Columns>
      <Column>
        <Section title="Toolbar">
          <Legacy.Toolbar
            {...line}
            shrinkMode={Elm.ToolbarShrinkMode.None}
            onSelected={tell}
            ref={once(fillToolbar)}
          />
        </Section>
        <Section title="One of several">
          <Field label="Hoversel">
            <Legacy.Hoversel
              {...line}
              text="Choose"
              autoUpdate
              onSelected={tell}
              ref={once((hoversel) => FRUIT.forEach((name) => hoversel.itemAdd(name)))}
            />
          </Field>
          <Field label="Combobox">
            <Legacy.Combobox {...line} onItemPressed={tell} ref={once(fillCombobox)} />
          </Field>
          <Field label="Segments">
            <Legacy.SegmentControl
              {...line}
              onChanged={tell}
              ref={once((control) =>
                ["Day", "Week", "Year"].forEach((span) => control.itemAdd(null, span)),
              )}
            />
          </Field>
          <Field label="Flipselector">
            <Legacy.Flipselector
              {...line}
              onSelected={tell}
              ref={once((flip) =>
                ["Small", "Medium", "Large"].forEach((size) => flip.itemAppend(size)),
              )}
            />
          </Field>
          <Field label="Diskselector">
            <Legacy.Diskselector
              {...line}
              sideTextMaxLength={6}
              ref={once((disk) =>
                ["Spring", "Summer", "Autumn", "Winter"].forEach((season) =>
                  disk.itemAppend(season),
                ),
              )}
            />
          </Field>
        </Section>
        <Section title="Multibuttonentry">
          <Legacy.Multibuttonentry
            {...line}
            text="To:"
            onItemClicked={tell}
            ref={once((entry) => ["Ada", "Grace"].forEach((name) => entry.itemAppend(name)))}
          />
        </Section>
      </Column>
      <Section title="Colorselector" grows>
        <Legacy.Colorselector
          onChangedUser={(_, { target }) =>
            report(`Picked ${Object.values(target.pickedColor).join(", ")}`)
          }
        />
      </Section>
    </Columns>
  );
}

function pushPage(pages: Elm.Naviframe): void {
  const deeper = new Elm.Button(pages, { text: "Go deeper", hintFill: { x: false, y: false } });
  deeper.on("clicked", () => pushPage(pages));
  const body = new Elm.Box(pages);
  body.packEnd(deeper);
  pages.itemPush(`Page ${pages.items.length + 1}`, null, null, body);
}

export function LegacyPages() {
  const report = useReport();
  const tell = (item: Elm.ObjectItem) => report(`Selected ${item.text}`);
  const area = useRef<Elm.Naviframe>(null);

  /** Runs `show` with the window, and the point below the button that was clicked. */
  const below =
    (show: (window: Efl.Ui.Widget, x: number, y: number) => void) =>
    (_: unknown, { target }: { target: Efl.Ui.Button }) => {
      const { x, y, w, h } = target.geometry;
      if (area.current?.topWidget) show(area.current.topWidget, x + Math.round(w / 2), y + h);
    };

  const showMenu = below((window, x, y) => {
    const menu = new Elm.Menu(window);
    menu.itemAdd(null, "edit-copy", "Copy", tell);
    menu.itemSeparatorAdd();
    const fruit = menu.itemAdd(null, "folder", "Fruit");
    for (const name of FRUIT) menu.itemAdd(fruit, null, name, tell);
    menu.on("dismissed", () => menu.delete());
    menu.move(x, y);
    menu.open();
  });

  const showCtxpopup = below((window, x, y) => {
    const popup = new Elm.Ctxpopup(window, { position: { x, y } });
    for (const name of ["Rename", "Share"]) {
      popup.itemAppend(name, null, (item) => {
        tell(item);
        popup.dismiss();
      });
    }
    popup.on("dismissed", () => popup.delete());
    popup.visible = true;
  });

  const showPopup = below((window) => {
    const popup = new Elm.Popup(window, { text: "A popup has a title, a text and buttons." });
    popup.part("title,text").text = "Notice";
    const close = new Elm.Button(popup, { text: "Close" });
    popup.part("button1").content = close.on("clicked", () => popup.delete());
  });

  return (
    <Column>
      <Section title="Above the window">
        <Row>
          <Action text="Menu" onClicked={showMenu} />
          <Action text="Ctxpopup" onClicked={showCtxpopup} />
          <Action text="Popup" onClicked={showPopup} />
        </Row>
      </Section>
      <Section title="Naviframe" grows>
        <Legacy.Naviframe
          ref={(pages) => {
            area.current = pages;
            once(pushPage)(pages);
          }}
        />
      </Section>
    </Column>
  );
}
