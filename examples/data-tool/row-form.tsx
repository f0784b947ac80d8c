import { useState } from "react";
import { Efl } from "node-efl";
import { elements } from "node-efl/react";
import * as widgets from "node-efl/widgets";
import { isNumberOrBlank, type Sheet } from "./sheet";

const { Button, Scroller } = elements(Efl.Ui);
const { Column, Label, Row, TextArea, TextField } = elements(widgets);

interface RowFormProps {
  sheet: Sheet;
  position: number;
  /** Gets null when the user gives up. */
  onDone(cells: string[] | null): void;
}

export function RowForm({ sheet, position, onDone }: RowFormProps) {
  const [cells, setCells] = useState(sheet.rows[position]);
  const isWrong = cells.map((cell, at) => sheet.numeric[at] && !isNumberOrBlank(cell));
  const apply = () => isWrong.includes(true) || onDone(cells);

  const fields = sheet.titles.map((title, at) => {
    const Field = /[\r\n]/.test(sheet.rows[position][at]) ? TextArea : TextField;
    return (
      <Column key={at}>
        <Label text={title} textColor="muted" />
        <Field
          name={`field ${title}`}
          autoFocus={at === 0}
          text={cells[at]}
          invalid={isWrong[at]}
          onChanged={(text) => setCells(cells.with(at, text))}
          onSubmitted={apply}
        />
        {isWrong[at] && <Label text="This must be a number." textColor="danger" />}
      </Column>
    );
  });

  return (
    <Column width={270} onKeyDown={({ keyName }) => keyName === "Escape" && onDone(null)}>
      <Scroller grow={1}>
        <Column gap={6} padding={{ x: 14, y: 10 }}>
          <Label text={`Row ${(position + 1).toLocaleString()}`} fontSize={16} fontWeight="bold" />
          {fields}
        </Column>
      </Scroller>
      <Row gap={8} padding={{ x: 14, y: 10 }} justify="end">
        <Button text="Cancel" onClicked={() => onDone(null)} />
        <Button
          name="apply"
          text="Apply"
          primary
          disabled={isWrong.includes(true)}
          onClicked={apply}
        />
      </Row>
    </Column>
  );
}
