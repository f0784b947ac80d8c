import { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { Column, Columns, Row, Section } from "../../layout";
import { FRUIT, Legacy, once, useItemReport } from "./shared";

const PLACES = ["user-home", "user-desktop", "folder", "user-trash", "drive-harddisk", "computer"];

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
  const tell = useItemReport();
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
