// A chat with a history of 100,000 messages. Usage: node main.js
import { basename } from "node:path";
import { useRef, useState } from "react";
import { appearance, Efl } from "node-efl";
import { elements, render } from "node-efl/react";
import * as widgets from "node-efl/widgets";
import { HISTORY_LENGTH, pastMessage, spansOf, type Message } from "./history";

const { Button, Win } = elements(Efl.Ui);
const { Column, Label, RichText, Row, TextArea, VirtualList } = elements(widgets);

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });

function Bubble({ message, onLink }: { message: Message; onLink: (link: string) => void }) {
  const { author, time, spans } = message;
  const isOwn = author === null;
  const heading: widgets.Span[] = [
    { text: author ?? "You", bold: true, color: "link" },
    { text: `  ${clock.format(time)}\n`, color: "muted" },
  ];
  return (
    <Row
      justify={isOwn ? "end" : "start"}
      padding={{ y: 4, left: isOwn ? 72 : 14, right: isOwn ? 14 : 72 }}
    >
      <Column
        padding={{ x: 12, y: 6 }}
        radius={14}
        background={isOwn ? "selection" : "card"}
        border={!isOwn}
      >
        <RichText spans={[...heading, ...spans]} onLinkClicked={onLink} />
      </Column>
    </Row>
  );
}

function Chat() {
  const list = useRef<widgets.VirtualList>(null);
  const [sent, setSent] = useState<Message[]>([]);
  const [draft, setDraft] = useState("");
  const [note, setNote] = useState("");
  const count = HISTORY_LENGTH + sent.length;

  function post(spans: widgets.Span[]): void {
    setSent((earlier) => [...earlier, { author: null, time: new Date(), spans }]);
    list.current?.scrollToIndex(count);
  }

  function send(): void {
    if (draft.trim() !== "") post(spansOf(draft.trim()));
    setDraft("");
  }

  async function attach(): Promise<void> {
    const image = await widgets.openFile(list.current!, {
      extensions: ["png", "jpg", "jpeg", "webp"],
    });
    if (image) post([{ text: basename(image), image }]);
  }

  function copyLink(link: string): void {
    widgets.Clipboard.writeText(list.current!, link);
    setNote(`Copied ${link}`);
  }

  return (
    <Win text="Ridge walk - Chat" size={{ w: 520, h: 700 }}>
      <Column>
        <Column padding={{ x: 16, y: 8 }} background="card">
          <Label text="Ridge walk" fontSize={16} fontWeight="bold" />
          <Label
            name="note"
            textColor="muted"
            text={note || `${count.toLocaleString()} messages`}
          />
        </Column>
        <Row height={1} background="border" />
        <VirtualList ref={list} name="messages" grow={1} count={count} stickToEnd>
          {(index) => (
            <Bubble
              message={sent[index - HISTORY_LENGTH] ?? pastMessage(index)}
              onLink={copyLink}
            />
          )}
        </VirtualList>
        <Row gap={8} padding={12}>
          <Button text="Picture…" onClicked={attach} />
          <TextArea
            name="draft"
            autoFocus
            submitOnEnter
            grow={1}
            rows={1}
            placeholder="Write a message"
            text={draft}
            onChanged={setDraft}
            onSubmitted={send}
          />
          <Button name="send" text="Send" primary disabled={draft.trim() === ""} onClicked={send} />
        </Row>
      </Column>
    </Win>
  );
}

appearance.mode = "system";
render(<Chat />);
