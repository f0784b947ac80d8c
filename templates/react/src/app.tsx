import { fileURLToPath } from "node:url";
import { useState } from "react";
import { Efl } from "node-efl";
import { elements } from "node-efl/react";
import * as widgets from "node-efl/widgets";

const { Button, Image, Win } = elements(Efl.Ui);
const { Column, Label, Row, TextField } = elements(widgets);

const icon = fileURLToPath(new URL("../assets/icon.png", import.meta.url));

export function App() {
  const [name, setName] = useState("");
  const [greeted, setGreeted] = useState("");
  const greet = () => setGreeted(name.trim());

  return (
    <Win text="{{title}}" size={{ w: 420, h: 320 }}>
      <Column padding={20} gap={16}>
        <Column
          grow={1}
          gap={8}
          padding={16}
          align="center"
          justify="center"
          background="card"
          border
          radius={12}
        >
          <Image file={icon} hintSizeMin={{ w: 72, h: 72 }} />
          <Label text={greeted ? `Hello, ${greeted}!` : "Hello!"} fontSize={22} fontWeight="bold" />
          <Label text="Edit src/app.tsx and save it." textColor="muted" />
        </Column>
        <Row gap={8}>
          <TextField
            autoFocus
            grow={1}
            placeholder="Your name"
            text={name}
            onChanged={setName}
            onSubmitted={greet}
          />
          <Button primary text="Greet" onClicked={greet} />
        </Row>
      </Column>
    </Win>
  );
}
