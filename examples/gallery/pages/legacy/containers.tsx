import { useState } from "react";
import { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { Column, Columns, line, Row, Section, Tile } from "../../layout";
import { BUTTON, Legacy } from "./shared";

function Overlays() {
  const [open, setOpen] = useState<"notify" | "hover" | "inwin">();
  const [target, setTarget] = useState<Elm.Button | null>(null);
  const close = () => setOpen(undefined);
  return (
    <Section title="Overlays">
      <Row>
        <Legacy.Button {...BUTTON} text="Notify" onClicked={() => setOpen("notify")} />
        <Legacy.Button
          {...BUTTON}
          text="Hover"
          ref={setTarget}
          onClicked={() => setOpen("hover")}
        />
        <Legacy.Button {...BUTTON} text="Inwin" onClicked={() => setOpen("inwin")} />
      </Row>
      {open === "notify" && (
        <Legacy.Notify timeout={2} onTimeout={close}>
          <Legacy.Label text="This goes away by itself" />
        </Legacy.Notify>
      )}
      {open === "hover" && target?.topWidget && (
        <Legacy.Hover
          area={target.topWidget}
          target={target}
          style="popout"
          visible
          onDismissed={close}
        >
          <Legacy.Label text="Click anywhere" />
        </Legacy.Hover>
      )}
      {open === "inwin" && (
        <Legacy.Win title="A legacy window" size={{ w: 360, h: 220 }} onDel={close}>
          <Legacy.Conformant>
            <Legacy.Bg />
          </Legacy.Conformant>
          <Legacy.Inwin>
            <Legacy.Button text="Close" onClicked={close} />
          </Legacy.Inwin>
        </Legacy.Win>
      )}
    </Section>
  );
}

export function LegacyContainers() {
  const [flip, setFlip] = useState<Elm.Flip | null>(null);
  const turn = () => flip?.go(Efl.Ui.FlipMode.RotateYCenterAxis);
  return (
    <Columns>
      <Legacy.Box padding={{ horizontal: 8, vertical: 8 }}>
        <Legacy.Frame text="Table and grid">
          <Legacy.Table homogeneous padding={{ horizontal: 4, vertical: 4 }}>
            <Tile cell={{ col: 0, row: 0, colspan: 2 }} text="Two columns" />
            <Tile cell={{ col: 0, row: 1 }} text="One" tint={1} />
            <Legacy.Grid cell={{ col: 1, row: 1 }}>
              <Tile cell={{ col: 0, row: 0, colspan: 65, rowspan: 65 }} text="Under" tint={2} />
              <Tile cell={{ col: 45, row: 45, colspan: 55, rowspan: 55 }} text="Over" tint={3} />
            </Legacy.Grid>
          </Legacy.Table>
        </Legacy.Frame>
        <Legacy.Frame text="Panes and scroller">
          <Legacy.Panes contentLeftSize={0.4}>
            <Tile text="Left" />
            <Legacy.Scroller>
              <Legacy.Mapbuf enabled>
                <Tile text="Larger than its room" tint={1} hintSizeMin={{ w: 260, h: 300 }} />
              </Legacy.Mapbuf>
            </Legacy.Scroller>
          </Legacy.Panes>
        </Legacy.Frame>
      </Legacy.Box>
      <Column>
        <Legacy.Bubble {...line} text="Bubble">
          <Legacy.Label text="It points at whoever speaks." />
        </Legacy.Bubble>
        <Section title="Flip and panel" grows>
          <Legacy.Flip ref={setFlip}>
            <Legacy.Button text="Turn over" onClicked={turn} />
            <Legacy.Button text="Turn back" onClicked={turn} />
          </Legacy.Flip>
          <Legacy.Panel orient={Elm.PanelOrient.Right}>
            <Legacy.Label text="A drawer" />
          </Legacy.Panel>
        </Section>
        <Overlays />
      </Column>
    </Columns>
  );
}
