import { useState } from "react";
import { Efl } from "node-efl";
import { element } from "node-efl/react";
import { Action, Desktop, Field, line, Row, Section, tight, Ui } from "../layout";

const Timer = element(Efl.LoopTimer);
const percent = { rangeLimits: { min: 0, max: 100 } };
const asPercent = (value: unknown) => `${Math.round(Number(value))} %`;

function Volume() {
  const [volume, setVolume] = useState(40);
  const shared = { ...line, ...percent, rangeValue: volume };
  return (
    <Section title="One value, four widgets">
      <Field label="Slider">
        <Ui.Slider
          {...shared}
          onChanged={(_, { target }) => setVolume(Math.round(target.rangeValue))}
        />
      </Field>
      <Field label="Spin button">
        <Ui.SpinButton
          {...shared}
          rangeStep={5}
          directTextInput
          onChanged={(_, { target }) => setVolume(target.rangeValue)}
        />
      </Field>
      <Field label="Spin">
        <Ui.Spin {...shared} formatFunc={asPercent} />
      </Field>
      <Field label="Progress bar">
        <Ui.Progressbar {...shared} name="volume" />
      </Field>
    </Section>
  );
}

function Price() {
  const [price, setPrice] = useState({ from: 20, to: 70 });
  return (
    <Section title="An interval">
      <Field label="Price">
        <Ui.SliderInterval
          {...line}
          {...percent}
          intervalValue={price}
          onChanged={(_, { target }) => setPrice(target.intervalValue)}
        />
        <Desktop.Label {...tight} name="price" hintSizeMin={{ w: 70, h: 0 }}>
          {price.from.toFixed()} to {price.to.toFixed()}
        </Desktop.Label>
      </Field>
    </Section>
  );
}

function Download() {
  const [done, setDone] = useState<number | null>(null);
  const running = done !== null && done < 100;
  return (
    <Section title="Work in progress">
      <Row>
        <Action
          text={done === 100 ? "Again" : "Start"}
          disabled={running}
          onClicked={() => setDone(0)}
        />
        <Ui.Progressbar {...percent} rangeValue={done ?? 0} />
        {running && <Timer timerInterval={0.04} onTimerTick={() => setDone(done + 5)} />}
      </Row>
      <Field label="No known end">
        <Ui.Progressbar {...line} infiniteMode={running} showProgressLabel={false} />
      </Field>
    </Section>
  );
}

export const Ranges = () => (
  <>
    <Volume />
    <Price />
    <Download />
  </>
);
