import { useState } from "react";
import type { TableColumn, TableSort } from "node-efl/widgets";
import { Columns, Desktop, Section, Ui, useReport } from "../layout";

const { DataTable, Label, Row, VirtualList } = Desktop;
const COUNT = 1_000_000;
const COLUMNS: TableColumn[] = [
  { id: "seen", title: "Seen", width: 64, align: "center" },
  { id: "number", title: "Number", align: "end", sortable: true },
  { id: "kind", title: "Kind" },
];

export function Tables() {
  const report = useReport();
  const [sort, setSort] = useState<TableSort | null>(null);
  const [seen, setSeen] = useState<readonly number[]>([2]);
  const numberAt = (index: number) => (sort?.descending ? COUNT - index : index + 1);

  function row(index: number) {
    const number = numberAt(index);
    const kind =
      number % 2 ? { text: "Odd", color: "warning" } : { text: "Even", color: "success" };
    return { seen: { checked: seen.includes(number) }, number, kind: { ...kind, icon: "file" } };
  }

  function toggle({ index, checked }: { index: number; checked: boolean }): void {
    const others = seen.filter((number) => number !== numberAt(index));
    setSeen(checked ? [...others, numberAt(index)] : others);
  }

  return (
    <Columns>
      <Section title="A table of a million rows" grows>
        <DataTable
          {...{ row, sort }}
          multiple
          columns={COLUMNS}
          count={COUNT}
          selectedIndex={3}
          onSortChanged={setSort}
          onToggled={toggle}
        />
      </Section>
      <Section title="Rows of any widgets" grows>
        <VirtualList count={COUNT}>
          {(index) => (
            <Row gap={8} padding={{ y: 4, left: 4, right: 14 }}>
              <Label grow={1} text={`Entry ${index + 1}`} fontSize={12 + (index % 4) * 6} />
              <Ui.Button text="Pick" onClicked={() => report(`Picked entry ${index + 1}`)} />
            </Row>
          )}
        </VirtualList>
      </Section>
    </Columns>
  );
}
