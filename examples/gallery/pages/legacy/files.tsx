import { Elm } from "node-efl/legacy";
import { Column, Columns, line, Row, Section, useReport } from "../../layout";
import { usePicture } from "../../picture";
import { BUTTON, Legacy } from "./shared";

const PICTURE = { hintSizeMin: { w: 64, h: 64 } };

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
