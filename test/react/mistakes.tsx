// Each marked line must fail to compile, and every other line must compile.
import { createRef, memo, type ComponentProps } from "react";
import { Efl } from "node-efl";
import { element, elements, render, type Elements, type Props } from "node-efl/react";
import * as widgets from "node-efl/widgets";

const Ui = elements(Efl.Ui);
const { Box, Button, Check, Image, Panes, Win } = Ui;
const { Label, List } = elements(widgets);
const { LoopTimer } = elements(Efl);
const { Copier, File } = elements(Efl.Io);

<Win text="a" onDeleteRequest={(_, event) => event.stop()} onWinRotationChanged={(n) => n + 1} />;
<Button key="k" text={undefined} onClicked={({ button }, { target }) => target.text + button} />;
// @ts-expect-error a misspelt prop
<Button txet="a" />;
// @ts-expect-error a wrong value
<Button text={1} />;
// @ts-expect-error a read-only property
<Button interaction />;
// @ts-expect-error a misspelt event
<Button onClick={() => {}} />;
// @ts-expect-error another class's event
<Button onDeleteRequest={() => {}} />;
// @ts-expect-error a wrong payload
<Check onSelectedChanged={(selected: string) => selected} />;

<Image file="a.eet" fileKey="inner" />;
// @ts-expect-error only a file has a key
<Button fileKey="inner" />;

<Button ref={createRef<Efl.Ui.Button>()} cell={{ col: 0, row: 1 }} />;
<Button ref={(button) => void button?.autorepeatEnabled} />;
// @ts-expect-error a ref to another class
<Button ref={createRef<Efl.Ui.Check>()} />;

<LoopTimer timerInterval={1} />;
// @ts-expect-error a required property is missing
<LoopTimer />;
<Copier source={<File file="a" />} />;
// @ts-expect-error only an object can be an element
<Button text={<Box />} />;

<Panes.Part name="first" splitRatioMin={0.2} children={<Box />} />;
<Button.Part name="efl.text" as={Efl.Ui.LayoutPartText} text="a" />;
// @ts-expect-error an unknown part
<Panes.Part name="third" />;
// @ts-expect-error another part's property
<Panes.Part name="background" splitRatioMin={0.2} />;
// @ts-expect-error a read-only property
<Panes.Part name="first" finalized />;

// @ts-expect-error an abstract class
Ui.Widget;
// @ts-expect-error a class that only EFL makes
Ui.PanesPart;
// @ts-expect-error an interface
element(Efl.Text);

<Label overflow={widgets.LabelOverflow.Wrap}>Text {1}</Label>;
<List count={1} row={(index) => ({ text: index.toFixed() })} onActivated={(i) => i.toFixed()} />;

class Editor extends Efl.Ui.Box<{ "file,saved": string }> {
  constructor(
    parent: Efl.Ui.Widget,
    { path: _, ...rest }: Efl.Ui.Box.Properties & { path: string },
  ) {
    super(parent, rest);
  }
  save(): void {}
}
const Edit = element(Editor);
<Edit path="a" homogeneous onFileSaved={(path, { target }) => (path.trim(), target.save())} />;
// @ts-expect-error its own required property is missing
<Edit />;
// @ts-expect-error the wrong payload for its own event
<Edit path="a" onFileSaved={(path: number) => path} />;

// An event map that contradicts itself would leave an element with no props at all.
type Unusable<Namespace> = {
  [Name in keyof Elements<Namespace>]: Elements<Namespace>[Name] extends (props: infer P) => unknown
    ? [P] extends [never]
      ? Name
      : never
    : Name;
}[keyof Elements<Namespace>];
export const usable = (
  name:
    | Unusable<typeof Efl>
    | Unusable<typeof Efl.Io>
    | Unusable<typeof Efl.Net>
    | Unusable<typeof Efl.Ui>,
): never => name;

const Wide = memo((props: Props<typeof Efl.Ui.Button>) => <Button {...props} />);
const forwarded: ComponentProps<typeof Button> = { onClicked: ({ button }) => button };
using root = render(<Wide {...forwarded} />);
root.render(null);
