import { useLayoutEffect, useRef, useState } from "react";
import type { Efl } from "node-efl";
import {
  Action,
  Column,
  Columns,
  Desktop,
  Horizontal,
  line,
  Section,
  tight,
  Tile,
  Ui,
  Vertical,
} from "../layout";

const gaps = { contentPadding: { padHoriz: 4, padVert: 4 } };

function Flow() {
  const [words, setWords] = useState(
    "a flow box starts a new line when one is full".split(" ").map((text, id) => ({ text, id })),
  );
  return (
    <Section title="Flow box" grows>
      <Ui.BoxFlow name="words" orientation={Horizontal} {...gaps}>
        {words.map(({ text, id }) => (
          <Tile key={id} text={text} tint={id} {...tight} />
        ))}
      </Ui.BoxFlow>
      <Action text="Reverse" onClicked={() => setWords(words.toReversed())} />
    </Section>
  );
}

function Relative() {
  const container = useRef<Efl.Ui.RelativeContainer>(null);
  useLayoutEffect(() => {
    const parent = container.current;
    if (!parent) return;
    const [first, second] = parent;
    parent.setRelationRight(first, { base: null, relativePosition: 0.4 });
    parent.setRelationBottom(first, { base: null, relativePosition: 0.6 });
    parent.setRelationLeft(second, { base: first, relativePosition: 1 });
    parent.setRelationTop(second, { base: first, relativePosition: 0.5 });
  }, []);
  return (
    <Ui.RelativeContainer ref={container}>
      <Tile text="Anchor" />
      <Tile text="Follower" tint={1} />
    </Ui.RelativeContainer>
  );
}

export const Containers = () => (
  <Columns>
    <Column>
      <Section title="Table" grows>
        <Ui.Table {...gaps}>
          <Tile text="Two columns" cell={{ col: 0, row: 0, colspan: 2 }} />
          <Tile text="Two rows" tint={1} cell={{ col: 2, row: 0, rowspan: 2 }} />
          <Tile text="One" tint={2} cell={{ col: 0, row: 1 }} />
          <Tile text="One" tint={3} cell={{ col: 1, row: 1 }} />
        </Ui.Table>
      </Section>
      <Section title="Static table" grows>
        <Ui.TableStatic>
          <Tile text="30 %" cell={{ col: 0, row: 0, colspan: 30, rowspan: 100 }} />
          <Tile text="65 %" tint={2} cell={{ col: 35, row: 0, colspan: 65, rowspan: 100 }} />
        </Ui.TableStatic>
      </Section>
      <Section title="Relative container" grows>
        <Relative />
      </Section>
    </Column>
    <Column>
      <Flow />
      <Section title="Stack box" grows>
        <Ui.BoxStack>
          <Tile text="" tint={3} />
          <Tile text="On top" tint={1} hintFill={{ x: false, y: false }} />
        </Ui.BoxStack>
      </Section>
      <Ui.Frame text="Frame: click to fold" autocollapse {...line}>
        <Desktop.Label text="Folded away with its frame" />
      </Ui.Frame>
    </Column>
    <Column>
      <Section title="Panes" grows>
        <Ui.Panes orientation={Vertical} splitRatio={0.4}>
          <Ui.Panes.Part name="first">
            <Tile text="First" />
          </Ui.Panes.Part>
          <Ui.Panes.Part name="second">
            <Tile text="Second" tint={2} />
          </Ui.Panes.Part>
        </Ui.Panes>
      </Section>
      <Section title="Scroller" grows>
        <Ui.Scroller>
          <Ui.Box {...gaps}>
            {Array.from({ length: 16 }, (_, i) => (
              <Tile key={i} text={`Line ${i + 1}`} tint={i} />
            ))}
          </Ui.Box>
        </Ui.Scroller>
      </Section>
    </Column>
  </Columns>
);
