import { Elm } from "node-efl/legacy";
import { Column, Columns, Field, line, Section, useReport } from "../../layout";
import { FRUIT, Legacy, once, useItemReport } from "./shared";

const choices = new Elm.GenlistItemClass<string>({
  textGet: (name) => name,
  filterGet: (name, typed) => name.toLowerCase().includes(String(typed).toLowerCase()),
});

function fillCombobox(combobox: Elm.Combobox): void {
  for (const name of FRUIT) combobox.list.itemAppend(choices, name);
  combobox.part("guide").text = "Type a fruit";
  combobox.on("changed", () => (combobox.filter = combobox.text));
  combobox.on("item,pressed", (item) => {
    combobox.text = item.text;
    combobox.hoverEnd();
  });
}

function fillToolbar(toolbar: Elm.Toolbar): void {
  toolbar.itemAppend("document-open", "Open");
  toolbar.itemAppend("document-save", "Save");
  toolbar.itemAppend("edit-find", "Find");
}

export function LegacyChoices() {
  const report = useReport();
  const tell = useItemReport();
  return (
    <Columns>
      <Column>
        <Section title="Toolbar">
          <Legacy.Toolbar
            {...line}
            shrinkMode={Elm.ToolbarShrinkMode.None}
            onSelected={tell}
            ref={once(fillToolbar)}
          />
        </Section>
        <Section title="One of several">
          <Field label="Hoversel">
            <Legacy.Hoversel
              {...line}
              text="Choose"
              autoUpdate
              onSelected={tell}
              ref={once((hoversel) => FRUIT.forEach((name) => hoversel.itemAdd(name)))}
            />
          </Field>
          <Field label="Combobox">
            <Legacy.Combobox {...line} onItemPressed={tell} ref={once(fillCombobox)} />
          </Field>
          <Field label="Segments">
            <Legacy.SegmentControl
              {...line}
              onChanged={tell}
              ref={once((control) =>
                ["Day", "Week", "Year"].forEach((span) => control.itemAdd(null, span)),
              )}
            />
          </Field>
          <Field label="Flipselector">
            <Legacy.Flipselector
              {...line}
              onSelected={tell}
              ref={once((flip) =>
                ["Small", "Medium", "Large"].forEach((size) => flip.itemAppend(size)),
              )}
            />
          </Field>
          <Field label="Diskselector">
            <Legacy.Diskselector
              {...line}
              sideTextMaxLength={6}
              ref={once((disk) =>
                ["Spring", "Summer", "Autumn", "Winter"].forEach((season) =>
                  disk.itemAppend(season),
                ),
              )}
            />
          </Field>
        </Section>
        <Section title="Multibuttonentry">
          <Legacy.Multibuttonentry
            {...line}
            text="To:"
            onItemClicked={tell}
            ref={once((entry) => ["Ada", "Grace"].forEach((name) => entry.itemAppend(name)))}
          />
        </Section>
      </Column>
      <Section title="Colorselector" grows>
        <Legacy.Colorselector
          onChangedUser={(_, { target }) =>
            report(`Picked ${Object.values(target.pickedColor).join(", ")}`)
          }
        />
      </Section>
    </Columns>
  );
}
