import { useState } from "react";
import { ArrayModel, Efl } from "node-efl";
import { element } from "node-efl/react";
import {
  Action,
  Column,
  Columns,
  Desktop,
  Icon,
  line,
  Row,
  Section,
  Ui,
  useReport,
} from "../layout";

const PLANETS = {
  Rocky: ["Mercury", "Venus", "Earth", "Mars"],
  Giant: ["Jupiter", "Saturn", "Uranus", "Neptune"],
};
const PLACES = ["user-home", "user-desktop", "folder", "user-trash", "computer", "printer"];
const ELEMENTS = ["Hydrogen", "Helium", "Lithium", "Beryllium", "Boron", "Carbon", "Nitrogen"];

function Planets() {
  const report = useReport();
  const [sorted, setSorted] = useState(false);
  return (
    <Section title="List of items" grows>
      <Ui.List name="planets">
        {Object.entries(PLANETS).map(([group, names]) => (
          <Ui.GroupItem key={group} text={group}>
            {(sorted ? names.toSorted() : names).map((name) => (
              <Ui.ListDefaultItem
                key={name}
                text={name}
                onSelectedChanged={(selected) => selected && report(`Selected ${name}`)}
              />
            ))}
          </Ui.GroupItem>
        ))}
        <Ui.ListPlaceholderItem>
          <Desktop.Label text="A placeholder item holds any widget." />
        </Ui.ListPlaceholderItem>
      </Ui.List>
      <Ui.Check {...line} text="Sort by name" selected={sorted} onSelectedChanged={setSorted} />
    </Section>
  );
}

function Places() {
  const [count, setCount] = useState(4);
  return (
    <Section title="Grid of items" grows>
      <Ui.Grid name="places">
        {PLACES.slice(0, count).map((icon) => (
          <Ui.GridDefaultItem key={icon} text={icon} hintSizeMin={{ w: 100, h: 70 }}>
            <Ui.GridDefaultItem.Part name="icon">
              <Icon icon={icon} size={32} />
            </Ui.GridDefaultItem.Part>
          </Ui.GridDefaultItem>
        ))}
      </Ui.Grid>
      <Row>
        <Action
          text="Add"
          disabled={count === PLACES.length}
          onClicked={() => setCount(count + 1)}
        />
        <Action text="Remove" disabled={count === 0} onClicked={() => setCount(count - 1)} />
      </Row>
    </Section>
  );
}

/** Makes an item for each child of a model, and shows the child's name on it. */
class Named extends Efl.Ui.WidgetFactory {
  constructor(parent: Efl.Ui.Widget, properties: Efl.Ui.WidgetFactory.Properties) {
    super(parent, properties);
    this.part("text").propertyBind("text", "name");
    this.on("item,constructing", (item) => {
      if (item instanceof Efl.Ui.GridDefaultItem) item.hintSizeMin = { w: 100, h: 44 };
    });
  }
}

const Items = element(Named);
const Model = element(ArrayModel);
const model = <Model items={ELEMENTS.map((name) => ({ name }))} />;

export const Collections = () => (
  <Columns>
    <Column>
      <Planets />
      <Section title="List view of a model" grows>
        <Ui.ListView factory={<Items itemClass={Efl.Ui.ListDefaultItem} />} model={model} />
      </Section>
    </Column>
    <Column>
      <Places />
      <Section title="Grid view of a model" grows>
        <Ui.GridView factory={<Items itemClass={Efl.Ui.GridDefaultItem} />} model={model} />
      </Section>
    </Column>
  </Columns>
);
