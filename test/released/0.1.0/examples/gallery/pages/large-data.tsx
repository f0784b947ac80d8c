import { useCallback, useState } from "react";
import { Columns, Desktop, Section, useReport } from "../layout";

const { ContextMenu, List, MenuItem, Tree } = Desktop;
const BASES = { Decimal: 10, Hexadecimal: 16, Binary: 2 };

/** A node's id is its path, so the tree has no end. */
function chapters(parent?: string) {
  return [1, 2, 3, 4].map((number) => {
    const id = parent ? `${parent}.${number}` : `${number}`;
    return { id, text: `Chapter ${id}`, icon: "folder", expandable: true };
  });
}

export function LargeData() {
  const report = useReport();
  const [base, setBase] = useState(10);
  const row = useCallback(
    (index: number) => ({ text: `Row ${index}`, detail: (index ** 2).toString(base) }),
    [base],
  );
  return (
    <Columns>
      <Section title="A million squares (right-click)" grows>
        <List
          name="squares"
          count={1_000_000}
          row={row}
          onSelectionChanged={(_, { target }) => report(`Selected row ${target.selectedIndex}`)}
        >
          <ContextMenu>
            {Object.entries(BASES).map(([text, value]) => (
              <MenuItem
                key={text}
                text={text}
                checkable
                checked={base === value}
                onActivated={() => setBase(value)}
              />
            ))}
          </ContextMenu>
        </List>
      </Section>
      <Section title="An endless tree" grows>
        <Tree
          roots={chapters()}
          childrenOf={chapters}
          expandedIds={["1", "1.2"]}
          onSelectionChanged={(id) => report(`Selected chapter ${id}`)}
        />
      </Section>
    </Columns>
  );
}
