import { useCallback, useState } from "react";
import { Efl } from "node-efl";
import { elements } from "node-efl/react";
import { openFile } from "node-efl/widgets";
import {
  Action,
  Column,
  Columns,
  Desktop,
  Field,
  Icon,
  line,
  Row,
  Section,
  Ui,
  useReport,
} from "../layout";
import { usePicture } from "../picture";

const Vg = elements(Efl.Canvas.Vg);
const ICONS = ["user-home", "folder", "document-save", "edit-find", "media-playback-start"];

const METHODS = ["Fit", "Fill", "Expand", "None"] as const;

function Scaled({ file }: { file: string | undefined }) {
  const [method, setMethod] = useState(0);
  return (
    <Section title="Image" grows>
      <Ui.Image name="scaled" file={file} scaleMethod={Efl.Gfx.ImageScaleMethod[METHODS[method]]} />
      <Field label="Scaling">
        <Desktop.ComboBox {...line} items={METHODS} selectedIndex={method} onChanged={setMethod} />
      </Field>
    </Section>
  );
}

function Zoomed({ file }: { file: string | undefined }) {
  const [times, setTimes] = useState(4);
  return (
    <Section title="Zoomable image" grows>
      <Ui.ImageZoomable file={file} zoomLevel={1 / times} />
      <Row>
        <Action text="Zoom in" disabled={times === 16} onClicked={() => setTimes(times * 2)} />
        <Action text="Zoom out" disabled={times === 1} onClicked={() => setTimes(times / 2)} />
      </Row>
    </Section>
  );
}

const outline = (path: string) => (shape: Efl.Canvas.Vg.Shape | null) => shape?.appendSvgPath(path);
const sky = outline("M 0 0 H 240 V 110 H 0 Z");
const sun = (shape: Efl.Canvas.Vg.Shape | null) => shape?.appendCircle(175, 42, 24);
const peaks = outline("M 6 104 L 75 20 L 120 72 L 150 50 L 234 104 Z");

const Drawing = () => (
  <Vg.Object
    hintSizeMin={{ w: 240, h: 110 }}
    hintFill={{ x: false, y: false }}
    rootNode={
      <Vg.Container>
        <Vg.Shape ref={sky} color={{ r: 44, g: 78, b: 116, a: 255 }} />
        <Vg.Shape ref={sun} color={{ r: 250, g: 190, b: 60, a: 255 }} />
        <Vg.Shape
          ref={peaks}
          color={{ r: 52, g: 108, b: 76, a: 255 }}
          strokeColor={{ r: 220, g: 220, b: 220, a: 255 }}
          strokeWidth={1}
        />
      </Vg.Container>
    }
  />
);

function Player() {
  const report = useReport();
  const [file, setFile] = useState<string | null>(null);

  const play = useCallback(
    (video: Efl.Ui.Video | null) => {
      try {
        if (!video || !file) return;
        video.load(file);
        video.playing = true;
      } catch (error) {
        report(String(error));
      }
    },
    [file, report],
  );

  return (
    <Section title="Video" grows>
      {file ? (
        <Ui.Video ref={play} />
      ) : (
        <Desktop.Label text="No film is open." textAlign={0.5} hintWeight={{ x: 1, y: 1 }} />
      )}
      <Action text="Open…" onClicked={async (_, { target }) => setFile(await openFile(target))} />
    </Section>
  );
}

export function Pictures() {
  const file = usePicture();
  return (
    <Columns>
      <Column>
        <Scaled file={file} />
        <Section title="Icons of the theme">
          <Row>
            {ICONS.map((icon) => (
              <Icon key={icon} icon={icon} size={28} />
            ))}
          </Row>
        </Section>
        <Section title="Layout from a theme group">
          <Ui.Layout theme={{ klass: "frame", group: null, style: null }}>
            <Ui.Layout.Part name="efl.text" as={Efl.Ui.LayoutPartText} text="A text part" />
            <Ui.Layout.Part name="efl.content" as={Efl.Ui.LayoutPartContent}>
              <Desktop.Label text="A content part" />
            </Ui.Layout.Part>
          </Ui.Layout>
        </Section>
        <Player />
      </Column>
      <Column>
        <Zoomed file={file} />
        <Section title="Vector drawing">
          <Drawing />
        </Section>
        <Section title="Tiled background">
          <Ui.Bg
            file={file}
            scaleMethod={Efl.Gfx.ImageScaleMethod.Tile}
            hintSizeMin={{ w: 0, h: 70 }}
          />
        </Section>
      </Column>
    </Columns>
  );
}
