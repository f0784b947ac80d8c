import { useState } from "react";
import {
  Action,
  Column,
  Columns,
  Desktop,
  Field,
  Horizontal,
  Icon,
  line,
  Row,
  Section,
  Ui,
  useReport,
} from "../layout";

const { ColorPicker, ComboBox, Label, Tooltip } = Desktop;
const SIZES = ["Small", "Medium", "Large"];
const TOPPINGS = ["Olives", "Mushrooms", "Basil"];
const CRUSTS = ["Thin", "Classic", "Wholemeal"];

function Order() {
  const [size, setSize] = useState(1);
  const [crust, setCrust] = useState(0);
  const [toppings, setToppings] = useState(["Basil"]);
  const toggle = (topping: string, on: boolean) =>
    setToppings(TOPPINGS.filter((other) => (other === topping ? on : toppings.includes(other))));
  return (
    <Section title="Choices" grows>
      <Ui.RadioBox {...line} selectedValue={size} onValueChanged={setSize}>
        {SIZES.map((text, value) => (
          <Ui.Radio key={text} text={text} stateValue={value} />
        ))}
      </Ui.RadioBox>
      <Ui.Separator {...line} orientation={Horizontal} hintSizeMin={{ w: 0, h: 9 }} />
      {TOPPINGS.map((topping) => (
        <Ui.Check
          key={topping}
          {...line}
          text={topping}
          selected={toppings.includes(topping)}
          onSelectedChanged={(on) => toggle(topping, on)}
        />
      ))}
      <Field label="Crust">
        <ComboBox {...line} items={CRUSTS} selectedIndex={crust} onChanged={setCrust} />
      </Field>
      <Label {...line} name="order">
        {[SIZES[size], CRUSTS[crust], ...toppings].join(", ")}
      </Label>
    </Section>
  );
}

export function Buttons() {
  const report = useReport();
  const [count, setCount] = useState(0);
  return (
    <Columns>
      <Column>
        <Section title="Push buttons">
          <Row>
            <Action text="Plain" onClicked={() => report("Plain was clicked")}>
              <Tooltip text="Writes to the status bar" />
            </Action>
            <Action text="Home" onClicked={() => report("Home was clicked")}>
              <Icon icon="user-home" />
            </Action>
            <Action text="Disabled" disabled onClicked={() => report("Disabled was clicked")} />
          </Row>
          <Row>
            <Action
              text="Hold me"
              autorepeatEnabled
              autorepeatInitialTimeout={0.4}
              autorepeatGapTimeout={0.1}
              onPressed={() => setCount(count + 1)}
              onRepeated={() => setCount((last) => last + 1)}
            />
            <Label>Count: {count}</Label>
          </Row>
        </Section>
        <Order />
      </Column>
      <Section title="Colour" grows>
        <ColorPicker {...line} onChanged={({ r, g, b }) => report(`Colour ${r}, ${g}, ${b}`)} />
      </Section>
    </Columns>
  );
}
