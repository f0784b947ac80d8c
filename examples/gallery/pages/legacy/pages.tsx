import { useRef } from "react";
import { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { Action, Column, Row, Section } from "../../layout";
import { FRUIT, Legacy, once, useItemReport } from "./shared";

function pushPage(pages: Elm.Naviframe): void {
  const deeper = new Elm.Button(pages, { text: "Go deeper", hintFill: { x: false, y: false } });
  deeper.on("clicked", () => pushPage(pages));
  const body = new Elm.Box(pages);
  body.packEnd(deeper);
  pages.itemPush(`Page ${pages.items.length + 1}`, null, null, body);
}

export function LegacyPages() {
  const tell = useItemReport();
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
