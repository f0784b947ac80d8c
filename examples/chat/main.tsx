// A chat with a history of 100,000 messages. Usage: node main.js
import { basename } from "node:path";
import { useRef, useState } from "react";
import { app, appearance, Efl } from "node-efl";
import { notify, openExternal, Tray } from "node-efl/desktop";
import { elements, render } from "node-efl/react";
import * as widgets from "node-efl/widgets";
import { HISTORY_LENGTH, pastMessage, spansOf, type Message } from "./history";

const { Button, Win } = elements(Efl.Ui);
const { Column, DropTarget, Label, MenuItem, RichText, Row, TextArea, VirtualList } =
  elements(widgets);
const { Tray: TrayIcon } = elements({ Tray });

const ANSWER_AFTER_MS = 1000;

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
  const win = useRef<Efl.Ui.Win>(null);
  const [scale] = useState(appearance.currentScale);
  const [isMuted, setMuted] = useState(false);
  const list = useRef<widgets.VirtualList>(null);
  const [sent, setSent] = useState<Message[]>([]);
  const [draft, setDraft] = useState("");
  const [note, setNote] = useState("");
  const count = HISTORY_LENGTH + sent.length;

  function post(spans: widgets.Span[]): void {
    setSent((earlier) => [...earlier, { author: null, time: new Date(), spans }]);
    list.current?.scrollToIndex(count);
  }

  const show = () => win.current?.activate();

  async function receive(author: string, text: string): Promise<void> {
    setSent((earlier) => [...earlier, { author, time: new Date(), spans: spansOf(text) }]);
    if (isMuted || win.current?.focus !== false) return;
    const actions = [{ id: "default", text: "Show" }];
    // The message is in the window too, for a desktop without notifications.
    (await notify({ title: author, body: text, actions }).catch(() => null))?.on("action", show);
  }

  function send(): void {
    if (draft.trim() !== "") post(spansOf(draft.trim()));
    // There is no server, so a question gets a made-up answer.
    if (draft.trim().endsWith("?"))
      setTimeout(receive, ANSWER_AFTER_MS, "Echo", "Yes, I think so.");
    setDraft("");
  }

  const postPictures = (paths: string[]) =>
    post(paths.map((image) => ({ text: basename(image), image })));

  async function attach(): Promise<void> {
    const image = await widgets.openFile(list.current!, {
      extensions: ["png", "jpg", "jpeg", "webp"],
    });
    if (image) postPictures([image]);
  }

  function follow(link: string): void {
    setNote(`Opening ${link}`);
    openExternal(link).catch((error: Error) => setNote(error.message));
  }

  return (
    <Win
      ref={win}
      text="Ridge walk - Chat"
      size={{ w: Math.round(520 * scale), h: Math.round(700 * scale) }}
    >
      <DropTarget onFiles={postPictures} onText={(text) => setDraft(draft + text)} />
      <TrayIcon icon="mail-unread" tooltip="Ridge walk" onActivated={show} onError={() => {}}>
        <MenuItem text="Show" onActivated={show} />
        <MenuItem text="Mute" checkable checked={isMuted} onActivated={() => setMuted(!isMuted)} />
        <MenuItem text="Quit" onActivated={() => app.quit()} />
      </TrayIcon>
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
        <VirtualList
          ref={list}
          name="messages"
          i18nName="Messages"
          grow={1}
          count={count}
          stickToEnd
        >
          {(index) => (
            <Bubble message={sent[index - HISTORY_LENGTH] ?? pastMessage(index)} onLink={follow} />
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

app.id = "org.example.Chat";
appearance.mode = "system";
render(<Chat />);
