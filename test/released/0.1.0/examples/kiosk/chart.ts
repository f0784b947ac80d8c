import { Efl } from "node-efl";

const { MoveTo, LineTo, Close } = Efl.Gfx.PathCommandType;
const WIDTH = 480;
const HEIGHT = 220;

/** A line over a shaded area, drawn as vectors so that it is sharp at any size. */
export class Chart extends Efl.Canvas.Vg.Object {
  private readonly area: Efl.Canvas.Vg.Shape;
  private readonly line: Efl.Canvas.Vg.Shape;

  constructor(
    parent: Efl.Ui.Widget,
    private readonly maximum: number,
  ) {
    super(parent, {
      viewbox: { x: 0, y: 0, w: WIDTH, h: HEIGHT },
      fillMode: Efl.Canvas.Vg.FillMode.Stretch,
    });
    const root = new Efl.Canvas.Vg.Container(this);
    this.rootNode = root;

    const grid = new Efl.Canvas.Vg.Shape(root, {
      strokeColor: { r: 58, g: 76, b: 102, a: 255 },
      strokeWidth: 1,
      strokeDash: [{ length: 3, gap: 5 }],
    });
    for (let y = 0.5; y < HEIGHT; y += HEIGHT / 5) {
      grid.appendMoveTo(0, y);
      grid.appendLineTo(WIDTH, y);
    }

    // Colors are premultiplied by their alpha.
    const shade = new Efl.Canvas.Vg.GradientLinear(root, {
      start: { x: 0, y: 0 },
      end: { x: 0, y: HEIGHT },
      stop: [
        { offset: 0, r: 48, g: 163, b: 214, a: 220 },
        { offset: 1, r: 2, g: 7, b: 10, a: 10 },
      ],
    });
    this.area = new Efl.Canvas.Vg.Shape(root, { fill: shade });
    this.line = new Efl.Canvas.Vg.Shape(root, {
      strokeColor: { r: 56, g: 189, b: 248, a: 255 },
      strokeWidth: 2.5,
      strokeJoin: Efl.Gfx.Join.Round,
    });
  }

  plot(values: readonly number[]): void {
    const commands = values.map((_, index) => (index === 0 ? MoveTo : LineTo));
    const points = values.flatMap((value, index) => [
      (index / (values.length - 1)) * WIDTH,
      (1 - value / this.maximum) * HEIGHT,
    ]);
    this.line.path = { commands, points };
    this.area.path = {
      commands: [...commands, LineTo, LineTo, Close],
      points: [...points, WIDTH, HEIGHT, 0, HEIGHT],
    };
  }
}
