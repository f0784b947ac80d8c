/** Lists that EFL has only an add and a clear method for, as properties with a deleter. */
import type { Efl, Eina } from "#generated/efl";
import {
  array,
  inside,
  int32,
  receiver,
  requireObject,
  retain,
  text,
  type Base,
  type Codec,
  type Extra,
  type Extras,
  type Layer,
} from "../runtime/extend";

interface List<Self, Item> {
  name: string;
  check: Codec["check"];
  read(self: Self): Iterable<Item>;
  add(self: Self, item: Item): void;
  clear(self: Self): void;
}

function listProperty<Self extends Efl.Object, Item>(list: List<Self, Item>): Extra {
  const { name } = list;
  const items = array({ ...text, check: list.check } as Codec);
  return (Generated: Base<Efl.Object>) => {
    class WithList extends Generated {
      static deleters = { [name]: (self: Self): void => list.clear(self) };
    }
    Object.defineProperty(WithList.prototype, name, {
      configurable: true,
      get(this: Self): Item[] {
        receiver(this, name);
        return [...list.read(this)];
      },
      // Every item is checked first, so that a wrong one costs none of the old ones.
      set(this: Self, given: unknown): void {
        const self = receiver(this, name);
        const checked = items.check(given, self, `${name}: value`) as Item[];
        list.clear(this);
        for (const item of checked) list.add(this, item);
      },
    });
    return WithList;
  };
}

function structOf(codec: Pick<Codec, "check">, ...names: string[]): Codec["check"] {
  return (value, self, where, field) => {
    const fields = requireObject(value, self, where, field);
    const checkOne = (name: string): unknown =>
      codec.check(fields[name], self, inside(where, field), name);
    return Object.fromEntries(names.map((name) => [name, checkOne(name)]));
  };
}

const checkPoint = structOf(int32, "x", "y");

const pointsOf = (polygon: Efl.Object): Eina.Position2D[] =>
  (receiver(polygon, "points").retained?.get("points") as Eina.Position2D[] | undefined) ?? [];

/** EFL has no getter for the points. */
function rememberingPoints(Generated: Base<Efl.Canvas.Polygon>): Layer {
  return class extends Generated {
    override pointAdd(pos: Eina.Position2D): void {
      const points = pointsOf(this);
      const point = checkPoint(pos, receiver(this, "pointAdd"), "pointAdd: pos") as Eina.Position2D;
      super.pointAdd(point);
      points.push(point);
      retain(receiver(this, "pointAdd"), "points", points);
    }

    override pointsClear(): void {
      super.pointsClear();
      pointsOf(this).length = 0;
    }
  };
}

const points = listProperty<Efl.Canvas.Polygon, Eina.Position2D>({
  name: "points",
  check: checkPoint,
  read: (polygon) => pointsOf(polygon).map((point) => ({ ...point })),
  add: (polygon, point) => polygon.pointAdd(point),
  clear: (polygon) => polygon.pointsClear(),
});

const requestHeaders = listProperty<Efl.Net.DialerHttp, Efl.Net.Http.Header>({
  name: "requestHeaders",
  check: structOf(text, "key", "value"),
  read: (dialer) => dialer.requestHeadersGet(),
  add: (dialer, { key, value }) => dialer.requestHeaderAdd(key!, value!),
  clear: (dialer) => dialer.requestHeadersClear(),
});

const requestProtocols = listProperty<Efl.Net.DialerWebsocket, string>({
  name: "requestProtocols",
  check: (value, self, where, field) => text.check(value, self, where, field),
  read: (dialer) => dialer.requestProtocolsGet(),
  add: (dialer, protocol) => dialer.requestProtocolAdd(protocol),
  clear: (dialer) => dialer.requestProtocolsClear(),
});

export const listExtras: Extras = {
  "Efl.Canvas.Polygon": [rememberingPoints, points],
  "Efl.Net.Dialer_Http": requestHeaders,
  "Efl.Net.Dialer_Websocket": [requestHeaders, requestProtocols],
};
