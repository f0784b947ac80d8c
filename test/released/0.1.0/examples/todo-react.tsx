// The to-do list of todo.ts, declared with React. Usage: node todo-react.js [file.json]
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Efl } from "node-efl";
import { elements, render } from "node-efl/react";
import { load, save, type Task } from "./tasks";

const { Box, Button, Check, Scroller, Textbox, Win } = elements(Efl.Ui);
const wide = { x: 1, y: 0 };
const narrow = { x: 0, y: 0 };

function Row({ children }: { children: ReactNode }) {
  return (
    <Box
      orientation={Efl.Ui.LayoutOrientation.Horizontal}
      contentPadding={{ padHoriz: 8, padVert: 0 }}
      hintWeight={wide}
    >
      {children}
    </Box>
  );
}

function NewTask({ onAdd }: { onAdd: (text: string) => void }) {
  const [text, setText] = useState("");
  const input = useRef<Efl.Ui.Textbox>(null);
  useEffect(() => {
    if (input.current) Efl.Ui.Focus.Util.focus(input.current);
  }, []);

  function add(): void {
    if (text.trim() === "") return;
    onAdd(text.trim());
    setText("");
  }

  return (
    <Row>
      <Box hintWeight={wide}>
        <Box.Part name="background" color={{ r: 40, g: 40, b: 40, a: 255 }} />
        <Textbox
          ref={input}
          name="input"
          multiline={false}
          scrollable
          hintFill={{ x: true, y: false }}
          hintMargin={{ l: 6, r: 6, t: 0, b: 0 }}
          text={text}
          onChangedUser={(_, { target }) => setText(target.text)}
          onKeyDown={({ keyName }) => (keyName === "Return" || keyName === "KP_Enter") && add()}
        >
          <Textbox.Part name="efl.text_guide" text="What needs doing?" />
        </Textbox>
      </Box>
      <Button text="Add" hintWeight={narrow} hintSizeMin={{ w: 70, h: 30 }} onClicked={add} />
    </Row>
  );
}

type Entry = Task & { id: number };
let lastId = 0;
const numbered = (task: Task): Entry => ({ ...task, id: ++lastId });

function Todo({ saved }: { saved: Task[] }) {
  const [tasks, setTasks] = useState(() => saved.map(numbered));
  const [failure, setFailure] = useState<string | null>(null);
  const left = tasks.filter(({ done }) => !done);
  const win = useRef<Efl.Ui.Win>(null);

  function change(next: Entry[]): void {
    setTasks(next);
    setFailure(null);
    save(next.map(({ text, done }) => ({ text, done }))).catch((error: unknown) => {
      if (!win.current) throw error;
      setFailure(`Not saved: ${String(error)}`);
    });
  }

  return (
    <Win ref={win} text="To do" size={{ w: 380, h: 420 }}>
      <Box
        contentPadding={{ padHoriz: 0, padVert: 10 }}
        hintMargin={{ l: 12, r: 12, t: 12, b: 12 }}
      >
        <NewTask onAdd={(text) => change([...tasks, numbered({ text, done: false })])} />
        <Scroller>
          <Box
            contentAlign={{ alignHoriz: 0, alignVert: 0 }}
            contentPadding={{ padHoriz: 0, padVert: 6 }}
          >
            {tasks.map((task) => (
              <Check
                key={task.id}
                text={task.text}
                hintWeight={wide}
                selected={task.done}
                onSelectedChanged={(done) =>
                  change(tasks.map((other) => (other === task ? { ...task, done } : other)))
                }
              />
            ))}
          </Box>
        </Scroller>
        <Row>
          <Textbox name="status" editable={false} hintWeight={wide}>
            {failure ?? `${left.length} of ${tasks.length} left`}
          </Textbox>
          <Button
            text="Clear done"
            hintWeight={narrow}
            hintSizeMin={{ w: 110, h: 30 }}
            disabled={left.length === tasks.length}
            onClicked={() => change(left)}
          />
        </Row>
      </Box>
    </Win>
  );
}

load().then(
  (tasks) => render(<Todo saved={tasks} />),
  (error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  },
);
