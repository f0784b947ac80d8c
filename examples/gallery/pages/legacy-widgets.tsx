/** The legacy widgets that have no items. They mix freely with the others. */
import { useState } from "react";
import { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { elements } from "node-efl/react";
import { Column, Columns, line, Row, Section, tight, Tile, useReport } from "../layout";
import { usePicture } from "./pictures";

const Legacy = elements(Elm);
const SIZES = ["Small", "Medium", "Large"];
const DAY = new Date(2030, 5, 12, 9, 30);
const PERCENT = { min: 0, max: 100 };
const STORY =
  "An entry shows <b>bold</b> and <i>slanted</i> text, wraps it, and has <a href=links>links</a>.";
const PICTURE = { hintSizeMin: { w: 64, h: 64 } };
const BUTTON = { ...tight, hintSizeMin: { w: 90, h: 30 } };

const bend = (path: Elm.Textpath | null) =>
  path?.circularSet(50, 0, Efl.Ui.TextpathDirection.CwCenter);

function nameChoices(slider: Elm.Actionslider | null): void {
  if (!slider) return;
  slider.part("left").text = "Snooze";
  slider.part("right").text = "Stop";
}

export function LegacyControls() {
  const report = useReport();
  const [size, setSize] = useState(1);
  const [on, setOn] = useState(true);
  const [name, setName] = useState("");
  const [value, setValue] = useState(40);
  const range = { ...line, value, minMax: PERCENT };
  return (
    <Columns>
      <Column>
        <Section title="Buttons">
          <Row>
            <Legacy.Button {...BUTTON} text="Home" onClicked={() => report("Home was clicked")}>
              <Legacy.Icon standard="user-home" />
            </Legacy.Button>
            <Legacy.Check {...tight} text="Lights" state={on} onChanged={() => setOn(!on)} />
            <Legacy.Check {...tight} style="toggle" state={on} onChanged={() => setOn(!on)} />
          </Row>
          <Legacy.Separator {...line} horizontal />
          <Row>
            {SIZES.map((text, index) => (
              <Legacy.Radio
                key={text}
                text={text}
                stateValue={index}
                value={size}
                onChanged={() => setSize(index)}
              />
            ))}
          </Row>
        </Section>
        <Section title="Ranges" grows>
          <Legacy.Slider
            {...range}
            unitFormat="%.0f %%"
            indicatorFormat="%.0f"
            onChanged={(_, { target }) => setValue(Math.round(target.value))}
          />
          <Legacy.Spinner
            {...range}
            editable
            onChanged={(_, { target }) => setValue(target.value)}
          />
          <Legacy.Progressbar {...line} value={value / 100} />
          <Legacy.Actionslider
            {...line}
            ref={nameChoices}
            indicatorPos={Elm.ActionsliderPos.Center}
            magnetPos={Elm.ActionsliderPos.Center}
            onSelected={(label) => label && report(`${label} was chosen`)}
          />
        </Section>
      </Column>
      <Section title="Text" grows>
        <Legacy.Entry
          {...line}
          name="name"
          singleLine
          scrollable
          guide="Your name"
          maxCharCount={20}
          text={name}
          onChangedUser={(_, { target }) => setName(target.text)}
        />
        <Legacy.Label {...line} text={`Hello, ${name || "stranger"}`} />
        <Legacy.Entry scrollable markup={STORY} onAnchorClicked={({ name }) => report(name)} />
        <Legacy.Textpath text="round and round it goes" ref={bend} />
      </Section>
    </Columns>
  );
}

export function LegacyDates() {
  const report = useReport();
  return (
    <Columns>
      <Section title="Calendar" grows>
        <Legacy.Calendar
          {...line}
          selectedTime={DAY}
          onDisplayChanged={() => report("Another month is shown")}
        />
      </Section>
      <Column>
        <Section title="Clock">
          <Legacy.Clock showSeconds />
        </Section>
        <Section title="Date and time">
          <Legacy.Datetime i18nName="Departure" format="%d %b %Y %H:%M" value={DAY} />
        </Section>
        <Section title="Days of the week" grows>
          <Legacy.Dayselector {...line} onChanged={() => report("The days have changed")} />
        </Section>
      </Column>
    </Columns>
  );
}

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

function titled(layout: Elm.Layout | null): void {
  if (!layout) return;
  layout.theme = { klass: "layout", group: "application", style: "titlebar" };
  layout.part("elm.text").text = "A layout from the theme";
}

export function LegacyFiles() {
  const report = useReport();
  const file = usePicture();
  const chosen = (path: string | null) => report(path ?? "Nothing was chosen");
  return (
    <Columns>
      <Column>
        <Section title="Image, photo and layout">
          <Row homogeneous>
            <Legacy.Image {...PICTURE} file={file} />
            <Legacy.Photo {...PICTURE} file={file} />
          </Row>
          <Legacy.Layout ref={titled} />
        </Section>
        <Section title="Photocam" grows>
          <Legacy.Photocam file={file} zoomLevel={0.25} />
        </Section>
        <Section title="Player">
          <Legacy.Player>
            <Legacy.Video />
          </Legacy.Player>
        </Section>
      </Column>
      <Section title="File selectors" grows>
        <Legacy.Fileselector path={__dirname} buttonsOkCancel={false} onSelected={chosen} />
        <Legacy.FileselectorEntry {...line} text="Browse" onFileChosen={chosen} />
        <Legacy.FileselectorButton {...BUTTON} text="Choose a file" onFileChosen={chosen} />
      </Section>
    </Columns>
  );
}
