// The program of first-frame.ts in React.
import { readSync, writeSync } from "node:fs";
import { Efl } from "node-efl";
import { elements, render } from "node-efl/react";

const { Win, Box, Button } = elements(Efl.Ui);

function report(): void {
  writeSync(1, "frame");
  readSync(0, Buffer.alloc(1));
  process.exit();
}

render(
  <Win text="First frame" size={{ w: 320, h: 200 }} onRenderPost={report}>
    <Box>
      <Button text="Hello" />
    </Box>
  </Win>,
);
