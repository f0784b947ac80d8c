import { useRef, useState } from "react";
import type { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { elements } from "node-efl/react";
import { Action, Column, Columns, Row, Section, Tile, useReport } from "../../layout";

const { CodeDiffWidget, CodeWidget, GestureLayer } = elements(Elm);

const SOURCE = `#include <stdio.h>

/* Counts the fruit. */
int main(void)
{
   for (int i = 1; i <= 3; i++)
     printf("%d pears\\n", i);
   return 0;
}`;

const DIFF = `--- before
+++ after
 apples
-pears
+plums
 figs`;

function codeOf(text: string, mime: string): Elm.Code {
  const code = new Elm.Code();
  code.file.mime = mime;
  code.file.text = text;
  return code;
}

const EFFECTS: Record<string, (transit: Elm.Transit) => void> = {
  Turn: (transit) => transit.effectRotationAdd(0, 20),
  Zoom: (transit) => transit.effectZoomAdd(1, 0.5),
  Wipe: (transit) =>
    transit.effectWipeAdd(Elm.TransitEffectWipeType.Hide, Elm.TransitEffectWipeDir.Right),
};

function Transits() {
  const report = useReport();
  const tile = useRef<Efl.Ui.Box>(null);
  const running = useRef<Elm.Transit>(null);

  function play(name: string): void {
    if (!tile.current || running.current?.deleted === false) return;
    const tweenMode = Elm.TransitTweenMode.Sinusoidal;
    const transit = new Elm.Transit(null, { duration: 0.3, autoReverse: true, tweenMode });
    transit.objectAdd(tile.current);
    EFFECTS[name](transit);
    transit.on("invalidate", () => report(`${name} has finished`));
    transit.go();
    running.current = transit;
  }

  return (
    <Section title="Transits" grows>
      <Tile ref={tile} text="Watch me" />
      <Row>
        {Object.keys(EFFECTS).map((name) => (
          <Action key={name} text={name} onClicked={() => play(name)} />
        ))}
      </Row>
    </Section>
  );
}

function Gestures() {
  const report = useReport();
  const [pad, setPad] = useState<Efl.Ui.Box | null>(null);
  return (
    <Section title="Gestures" grows>
      <Tile ref={setPad} tint={1} text="Tap, hold, flick, or Ctrl and the wheel" />
      {pad && (
        <GestureLayer
          target={pad}
          onTapEnd={({ x, y }) => report(`Tap at ${x}, ${y}`)}
          onLongTapMove={() => report("Long tap")}
          onFlickEnd={({ angle }) => report(`Flick at ${Math.round(angle)}°`)}
          onZoomMove={({ zoom }) => report(`Zoom to ${Math.round(zoom * 100)} %`)}
        />
      )}
    </Section>
  );
}

export function LegacyMotion() {
  const report = useReport();
  const [source] = useState(() => codeOf(SOURCE, "text/x-csrc"));
  const [diff] = useState(() => codeOf(DIFF, "text/x-patch"));
  return (
    <Columns>
      <Column>
        <Section title="Code" grows>
          <CodeWidget
            code={source}
            editable
            lineNumbers
            syntaxEnabled
            onChangedUser={() => report(`${source.file.lineCount} lines`)}
          />
        </Section>
        <Section title="Diff" grows>
          <CodeDiffWidget code={diff} />
        </Section>
      </Column>
      <Column>
        <Transits />
        <Gestures />
      </Column>
    </Columns>
  );
}
