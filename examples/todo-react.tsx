// The to-do list of todo.ts, declared with React. Usage: node todo-react.js [file.json]
import { useState } from "react";
import { appearance, Efl } from "node-efl";
import { elements, render } from "node-efl/react";
import * as widgets from "node-efl/widgets";
import { load, save, type Task } from "./tasks";

const { Button, Check, Win } = elements(Efl.Ui);
const { Column, Label, Row, TextField, VirtualList } = elements(widgets);

function Todo({ saved }: { saved: Task[] }) {
  const [tasks, setTasks] = useState(saved);
  const [text, setText] = useState("");
  const [failure, setFailure] = useState("");
  const left = tasks.filter(({ done }) => !done);

  function change(next: Task[]): void {
    setTasks(next);
    setFailure("");
    save(next).catch((error: unknown) => setFailure(`Not saved: ${String(error)}`));
  }

  function add(): void {
    if (text.trim() !== "") change([...tasks, { text: text.trim(), done: false }]);
    setText("");
  }

  const tick = (index: number, done: boolean) =>
    change(tasks.with(index, { ...tasks[index], done }));

  return (
    <Win text="To do" size={{ w: 380, h: 420 }}>
      <Column gap={12} padding={12}>
        <Row gap={8}>
          <TextField
            autoFocus
            grow={1}
            placeholder="What needs doing?"
            text={text}
            onChanged={setText}
            onSubmitted={add}
          />
          <Button primary text="Add" onClicked={add} />
        </Row>
        <Column grow={1} padding={8} background="card" border radius={10}>
          <VirtualList grow={1} count={tasks.length}>
            {(index) => (
              <Check
                text={tasks[index].text}
                selected={tasks[index].done}
                onSelectedChanged={(done) => tick(index, done)}
              />
            )}
          </VirtualList>
        </Column>
        <Row gap={8}>
          <Label
            grow={1}
            textColor="muted"
            text={failure || `${left.length} of ${tasks.length} left`}
          />
          <Button
            text="Clear done"
            disabled={left.length === tasks.length}
            onClicked={() => change(left)}
          />
        </Row>
      </Column>
    </Win>
  );
}

appearance.mode = "system";
void load().then((tasks) => render(<Todo saved={tasks} />));
