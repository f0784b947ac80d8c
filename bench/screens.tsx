/** Measures making and changing a screenful of widgets, by hand and with React. */
import { memo } from "react";
import { app, Efl } from "node-efl";
import { elements, render } from "node-efl/react";
import { inC, newWindow, pointerOf, ROUNDS } from "./contest";
import { addForm, FORM_ROWS } from "./form";
import { frameRow, interleave, median, milliseconds, SHORT, timeRow, type Row } from "./measure";
import { againstPlainC, outputOf, script } from "./programs";

const { Box, Button, Check, Slider, Textbox } = elements(Efl.Ui);

const LIST_ROWS = SHORT ? 50 : 1000;

function Form() {
  return (
    <Box floating size={{ w: 800, h: 600 }}>
      {Array.from({ length: FORM_ROWS }, (_, row) => [
        <Button key={`button ${row}`} text="Apply" />,
        <Check key={`check ${row}`} text="Enabled" />,
        <Textbox key={`textbox ${row}`} text="Value" />,
        <Slider key={`slider ${row}`} />,
      ])}
    </Box>
  );
}

async function laterForms(): Promise<Row[]> {
  const inNewWindow = (work: (win: Efl.Ui.Win, pointer: unknown) => void) => async () => {
    using win = newWindow();
    const pointer = pointerOf(win);
    await app.timeout(0.02);
    return milliseconds(() => work(win, pointer));
  };
  const drawn = (add: (win: Efl.Ui.Win) => void) =>
    inNewWindow((win, pointer) => {
      add(win);
      inC("draw_window", pointer)(1);
    });
  const [byHand, mounted, c] = await interleave(ROUNDS, [
    drawn(addForm),
    drawn((win) => render(<Form />, win)),
    inNewWindow((_, pointer) => inC("build_form", pointer)(1)),
  ]);
  return [
    timeRow("a later form", 1.08, byHand, c),
    timeRow("React mounts that form", 1.3, mounted, c),
  ];
}

const ListRow = memo(({ text }: { text: string }) => <Button text={text} />);

function List({ ids, marked }: { ids: number[]; marked: number }) {
  return (
    <Box floating>
      {ids.map((id) => (
        <ListRow key={id} text={id === LIST_ROWS / 2 ? `Marked ${marked}` : `Row ${id}`} />
      ))}
    </Box>
  );
}

/** EFL lays the box out later, which takes as long whoever has changed it. */
async function updates(): Promise<Row[]> {
  using win = newWindow();
  let [ids, marked] = [Array.from({ length: LIST_ROWS }, (_, id) => id), 0];
  using root = render(<List ids={ids} marked={marked} />, win);
  const box = new Efl.Ui.Box(win);
  const buttons = ids.map((id) => new Efl.Ui.Button(box, { text: `Row ${id}` }));
  for (const button of buttons) box.pack(button);

  const timed = (work: () => void) => async () => {
    await app.timeout(0.02);
    return milliseconds(work);
  };
  const [changes] = await interleave(ROUNDS, [
    timed(() => root.render(<List ids={ids} marked={++marked} />)),
  ]);
  const [reversed, byHand] = await interleave(21, [
    timed(() => root.render(<List ids={(ids = ids.toReversed())} marked={marked} />)),
    timed(() => {
      const moving = buttons.slice(0, -1);
      for (const button of moving) box.unpack(button);
      for (const button of moving.reverse()) box.packEnd(button);
      buttons.reverse();
    }),
  ]);
  return [
    frameRow("React changes 1 of 1,000 memoized rows", 0.1, median(changes)),
    timeRow("React reverses them, against the same calls by hand", 1.5, reversed, byHand),
  ];
}

export async function measureScreens(): Promise<Row[]> {
  const [kiosk] = await interleave(3, [
    () => Number(outputOf(script("kiosk.js", SHORT ? "2" : "50"))),
  ]);
  return [
    timeRow("a process's first form of 200 widgets", 1.2, ...(await againstPlainC(15, "form"))),
    ...(await laterForms()),
    ...(await updates()),
    frameRow("the kiosk at 1280 by 800: CPU time of a frame", 0.4, median(kiosk)),
  ];
}
