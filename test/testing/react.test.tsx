import { Efl } from "node-efl";
import { element, render } from "node-efl/react";
import { cleanup, click, screen } from "node-efl/testing";
import { useEffect, useState } from "react";

const [Win, Button] = [element(Efl.Ui.Win), element(Efl.Ui.Button)];

test("an action resolves after React has rendered, and cleanup ends its effects", async () => {
  const ended = jest.fn();
  function Counter() {
    const [count, setCount] = useState(0);
    const [echo, setEcho] = useState(0);
    useEffect(() => setEcho(count), [count]);
    useEffect(() => ended, []);
    return (
      <Win size={{ w: 100, h: 50 }}>
        <Button text={`${count} ${echo}`} onClicked={() => setCount(count + 1)} />
      </Win>
    );
  }
  render(<Counter />);
  await click(screen.getByText("0 0"));
  await click(screen.getByText("1 1"));
  await cleanup();
  expect(ended).toHaveBeenCalledTimes(1);
});
