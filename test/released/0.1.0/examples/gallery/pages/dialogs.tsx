import { useState } from "react";
import { Efl } from "node-efl";
import { alert, confirm, openFile, openFolder, prompt, saveFile } from "node-efl/widgets";
import { Action, Column, Desktop, margin, Row, Section, Tile, Ui, useReport } from "../layout";

type Ask = (over: Efl.Ui.Widget) => Promise<unknown>;

const MESSAGES: Record<string, Ask> = {
  Alert: (over) => alert(over, "The kettle has boiled."),
  Confirm: (over) => confirm(over, "Pour it now?"),
  Prompt: (over) => prompt(over, "Which tea?"),
};
const FILES: Record<string, Ask> = {
  "Open a file": (over) => openFile(over),
  "Open a folder": (over) => openFolder(over),
  "Save as": (over) => saveFile(over),
};

function Questions({ title, asks }: { title: string; asks: Record<string, Ask> }) {
  const report = useReport();
  return (
    <Section title={title}>
      <Row>
        {Object.entries(asks).map(([text, ask]) => (
          <Action
            key={text}
            text={text}
            onClicked={async (_, { target }) =>
              report(`${text}: ${(await ask(target)) ?? "closed"}`)
            }
          />
        ))}
      </Row>
    </Section>
  );
}

function addButtons(popup: Efl.Ui.AlertPopup | null): void {
  popup?.setButton(Efl.Ui.AlertPopupButton.Positive, { text: "Keep" });
  popup?.setButton(Efl.Ui.AlertPopupButton.Negative, { text: "Discard" });
}

export function Dialogs() {
  const report = useReport();
  const [open, setOpen] = useState<"popup" | "alert" | "window" | null>(null);
  const close = () => setOpen(null);
  return (
    <>
      <Questions title="Messages, as promises" asks={MESSAGES} />
      <Questions title="Files, as promises" asks={FILES} />
      <Section title="Declared by state">
        <Row>
          <Action text="Popup" onClicked={() => setOpen("popup")} />
          <Action text="Alert popup" onClicked={() => setOpen("alert")} />
          <Action text="Window" onClicked={() => setOpen("window")} />
        </Row>
      </Section>
      {open === "popup" && (
        <Ui.Popup onBackwallClicked={close}>
          <Ui.Box>
            <Column hintMargin={margin(16)}>
              <Desktop.Label text="A popup holds any widget." />
              <Action text="Close" onClicked={close} />
            </Column>
          </Ui.Box>
        </Ui.Popup>
      )}
      {open === "alert" && (
        <Ui.AlertPopup
          ref={addButtons}
          hintSizeMin={{ w: 260, h: 130 }}
          onButtonClicked={({ buttonType }) => {
            report(buttonType === Efl.Ui.AlertPopupButton.Positive ? "Kept" : "Discarded");
            close();
          }}
        >
          <Ui.AlertPopup.Part name="title" text="Draft" />
          <Desktop.Label text="The draft is not saved." textAlign={0.5} />
        </Ui.AlertPopup>
      )}
      {open === "window" && (
        <Ui.Win text="Another window" size={{ w: 260, h: 140 }} onDeleteRequest={close}>
          <Tile text="It closes with its page." />
        </Ui.Win>
      )}
    </>
  );
}
