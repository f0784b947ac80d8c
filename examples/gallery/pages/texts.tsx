import { useRef, useState } from "react";
import { Efl } from "node-efl";
import { Clipboard, LabelOverflow } from "node-efl/widgets";
import type * as widgets from "node-efl/widgets";
import {
  Action,
  Column,
  Columns,
  Desktop,
  Field,
  line,
  Row,
  Section,
  Ui,
  useReport,
} from "../layout";

const { Label, RichText, TextArea, TextField } = Desktop;
const LONG =
  "A label that is too long for its line can break between words, or leave out its end, " +
  "so that it never makes the window wider.";

function Form() {
  const report = useReport();
  const [name, setName] = useState("");
  const [code, setCode] = useState("");
  return (
    <Section title="Fields">
      <Desktop.DropTarget onText={setName} />
      <Field label="Name">
        <TextField name="name" placeholder="Who are you?" text={name} onChanged={setName} />
      </Field>
      <Field label="Capitals only">
        <TextField name="code" text={code} onChanged={(text) => setCode(text.toUpperCase())} />
      </Field>
      <Field label="Password">
        <TextField password text="a secret" />
      </Field>
      <Ui.Tags
        {...line}
        text="Tags"
        items={["desktop", "native"]}
        onItemAdded={(tag) => report(`Added the tag ${tag}`)}
      />
      <Label {...line} overflow={LabelOverflow.Ellipsis}>
        Hello, {name || "stranger"}
      </Label>
    </Section>
  );
}

function Notes() {
  const report = useReport();
  const box = useRef<widgets.TextArea>(null);

  function copy(): void {
    if (!box.current) return;
    Clipboard.writeText(box.current, box.current.text);
    report(`Copied ${box.current.text.length} characters`);
  }

  return (
    <Section title="Several lines" grows>
      <TextArea
        ref={box}
        text={"Shopping\n\nBread, tea & <six> eggs.\nWhat you type stays plain text."}
      />
      <Row>
        <Action text="Copy all" onClicked={copy} />
      </Row>
    </Section>
  );
}

function bend(path: Efl.Ui.Textpath | null): void {
  path?.circularSet(70, 90, Efl.Ui.TextpathDirection.CwCenter);
}

export function Texts() {
  const report = useReport();
  return (
    <Columns>
      <Column>
        <Form />
        <Notes />
      </Column>
      <Column>
        <Section title="Labels">
          <Label {...line} markup="Markup is <b>bold</b> or <link>coloured</link>." />
          <RichText
            {...line}
            spans={[{ text: "Rich text has " }, { text: "links", link: "links" }, { text: " 🌿" }]}
            onLinkClicked={report}
          />
          <Label {...line} text={LONG} overflow={LabelOverflow.Wrap} />
          <Label {...line} text={LONG} overflow={LabelOverflow.Ellipsis} />
        </Section>
        <Section title="EFL's own textboxes">
          <Ui.Textbox {...line} text="This one has no field around it." />
          <Ui.TextboxAsync {...line} editable={false} text="Read-only text can be selected." />
        </Section>
        <Section title="Along a path" grows>
          <Ui.Textpath ref={bend} text="Text can follow a circle, or any other path" />
        </Section>
      </Column>
    </Columns>
  );
}
