import { useState } from "react";
import { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { Column, Columns, line, Row, Section, tight, useReport } from "../../layout";
import { BUTTON, Legacy } from "./shared";

const SIZES = ["Small", "Medium", "Large"];
const PERCENT = { min: 0, max: 100 };
const STORY =
  "An entry shows <b>bold</b> and <i>slanted</i> text, wraps it, and has <a href=links>links</a>.";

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
