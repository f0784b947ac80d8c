import { useRef, useState } from "react";
import { Efl } from "node-efl";
import { elements } from "node-efl/react";
import { Action, Column, Columns, line, Row, Section, Tile, Ui, useReport } from "../layout";

const { IconIndicator } = elements(Efl.Ui.Spotlight);
const SEASONS = ["Spring", "Summer", "Autumn", "Winter"];

function selectFirst(pager: Efl.Ui.TabPager | null): void {
  const [page] = pager ?? [];
  if (page instanceof Efl.Ui.TabPage) page.tabBarItem.selected = true;
}

function Tabs() {
  const report = useReport();
  return (
    <Section title="Tab pager and tab bar" grows>
      <Ui.TabPager ref={selectFirst}>
        {["General", "Network", "Sound"].map((title, index) => (
          <Ui.TabPage key={title} tabText={title}>
            <Tile text={`${title} settings`} tint={index} />
          </Ui.TabPage>
        ))}
      </Ui.TabPager>
      <Ui.TabBar {...line}>
        {["Day", "Week", "Month"].map((span) => (
          <Ui.TabBarDefaultItem
            key={span}
            text={span}
            onSelectedChanged={(selected) => selected && report(`Showing a ${span.toLowerCase()}`)}
          />
        ))}
      </Ui.TabBar>
    </Section>
  );
}

function Levels() {
  const [depth, setDepth] = useState(1);
  const [top, setTop] = useState<Efl.Ui.NavigationLayout | null>(null);
  return (
    <Section title="Stack and navigation bar" grows>
      {/* A page that goes in the middle of a fade would leave the other one hidden. */}
      <Ui.Stack animatedTransition={false} activeElement={top ?? undefined}>
        {Array.from({ length: depth }, (_, index) => (
          <Ui.NavigationLayout
            key={index}
            ref={index === depth - 1 ? setTop : undefined}
            bar={<Ui.NavigationBar text={`Level ${index + 1}`} />}
          >
            <Tile text={`Inside level ${index + 1}`} tint={index} />
          </Ui.NavigationLayout>
        ))}
      </Ui.Stack>
      <Row>
        <Action text="Back" disabled={depth === 1} onClicked={() => setDepth(depth - 1)} />
        <Action text="Deeper" onClicked={() => setDepth(depth + 1)} />
      </Row>
    </Section>
  );
}

function Card() {
  const flip = useRef<Efl.Ui.Flip>(null);
  const panel = useRef<Efl.Ui.Panel>(null);
  return (
    <Section title="Flip and panel" grows>
      <Ui.BoxStack>
        <Ui.Flip ref={flip}>
          <Tile text="Front" tint={3} />
          <Tile text="Reverse side" tint={2} />
        </Ui.Flip>
        <Ui.Panel ref={panel} hintFill={{ x: false, y: true }} hintAlign={{ x: 0, y: 0.5 }}>
          <Tile text="Drawer" tint={1} />
        </Ui.Panel>
      </Ui.BoxStack>
      <Row>
        <Action text="Turn" onClicked={() => flip.current?.go(Efl.Ui.FlipMode.RotateYCenterAxis)} />
        <Action text="Slide" onClicked={() => panel.current?.toggle()} />
      </Row>
    </Section>
  );
}

export const Navigation = () => (
  <Columns>
    <Column>
      <Tabs />
      <Levels />
    </Column>
    <Column>
      <Section title="Pager: drag sideways" grows>
        <Ui.Pager indicator={<IconIndicator />}>
          {SEASONS.map((season, index) => (
            <Tile key={season} text={season} tint={index} />
          ))}
        </Ui.Pager>
      </Section>
      <Card />
    </Column>
  </Columns>
);
