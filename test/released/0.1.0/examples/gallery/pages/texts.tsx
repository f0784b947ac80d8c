import { useRef, useState } from "react";
import { Efl } from "node-efl";
import { Clipboard, LabelOverflow } from "node-efl/widgets";
import { Action, Column, Columns, Desktop, Field, Input, line, Row, Section } from "../layout";
import { Ui, useReport } from "../layout";

const { Label } = Desktop;
const LONG =
  "A label that is too long for its line can break between words, or leave out its end, " +
  "so that it never makes the window wider.";

function Form() {
  const report = useReport();
  const [name, setName] = useState("");
  const [code, setCode] = useState("");
  return (
    <Section title="Fields">
      <Field label="Name">
        <Input name="name" text={name} onChangedUser={(_, { target }) => setName(target.text)}>
          <Ui.Textbox.Part name="efl.text_guide" text="Who are you?" />
        </Input>
      </Field>
      <Field label="Capitals only">
        <Input
          name="code"
          text={code}
          onChangedUser={(_, { target }) => setCode(target.text.toUpperCase())}
        />
      </Field>
      <Field label="Password">
        <Input password text="a secret" />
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
  const box = useRef<Efl.Ui.Textbox>(null);

  function copy(): void {
    if (!box.current) return;
    Clipboard.writeText(box.current, box.current.text);
    report(`Copied ${box.current.text.length} characters`);
  }

  return (
    <Section title="Several lines" grows>
      <Input
        ref={box}
        multiline
        wrap={Efl.TextFormatWrap.Word}
        hintWeight={{ x: 1, y: 1 }}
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
  return (
    <Columns>
      <Column>
        <Form />
        <Notes />
      </Column>
      <Column>
        <Section title="Labels">
          <Label {...line} markup="Markup is <b>bold</b> or <color=#6af>coloured</color>." />
          <Label {...line} text={LONG} overflow={LabelOverflow.Wrap} />
          <Label {...line} text={LONG} overflow={LabelOverflow.Ellipsis} />
        </Section>
        <Section title="Laid out on another thread">
          <Ui.TextboxAsync {...line} editable={false} text="Read-only text can be selected." />
        </Section>
        <Section title="Along a path" grows>
          <Ui.Textpath ref={bend} text="Text can follow a circle, or any other path" />
        </Section>
      </Column>
    </Columns>
  );
}
