import { constants } from "node:os";
import { app, Efl, EflError } from "node-efl";
import { collectGarbage, Marshal } from "../marshal/support";

const { ENOENT } = constants.errno;

class Scaled extends Marshal.Calculator {
  #factor = 10;
  hook(number) {
    return super.hook(number) * this.#factor;
  }
}

test("C calls a protected override, which has its #private fields and reaches C through super", () => {
  expect(new Marshal.Calculator(null).callHook(1)).toBe(2);
  expect(new Scaled(null).callHook(1)).toBe(20);
});

test("a subclass of a subclass inherits overrides, and can add to them", () => {
  class Silent extends Scaled {}
  class Shifted extends Scaled {
    hook(number) {
      return super.hook(number) + 1;
    }
  }
  const results = [Shifted, Silent, Scaled].map((Class) => new Class(null).callHook(1));
  expect(results).toEqual([21, 20, 20]);
});

test("what is not overridden never goes through JavaScript", () => {
  class Plain extends Marshal.Calculator {}
  const plain = new Plain(null);
  const hook = jest.spyOn(Marshal.Methods.prototype, "hook");
  expect(plain.callHook(1)).toBe(2);
  expect(hook).not.toHaveBeenCalled();
  hook.mockRestore();
});

test("a subclass can give a body to a member that has none in C", () => {
  class Complete extends Marshal.Methods {
    missing() {
      return 7;
    }
  }
  expect(new Complete(null).callMissing()).toBe(7);
});

test("an override gives several results as an object", () => {
  class Rounding extends Marshal.Calculator {
    divide(dividend, divisor) {
      return { ...super.divide(dividend, divisor), remainder: 0 };
    }
  }
  expect(new Rounding(null).callDivide(7, 2)).toBe("1 3 0");
});

test("an error with a code is the override's Eina.Error", () => {
  class Failing extends Marshal.Calculator {
    fail(number) {
      if (number === 1) throw new EflError("It is not there", "ENOENT");
      super.fail(number);
    }
  }
  const failing = new Failing(null);
  expect([0, 1, 5].map((number) => failing.callFail(number))).toEqual([0, ENOENT, 5]);
});

describe("C calls accessors", () => {
  test("of every form", () => {
    class Recording extends Marshal.Properties {
      #pair;
      #cells = new Map();
      get pair() {
        return { ...this.#pair, firstHalf: this.#pair.firstHalf + 1 };
      }
      set pair(pair) {
        this.#pair = pair;
      }
      getCell(index) {
        return -this.#cells.get(index);
      }
      setCell(index, number) {
        this.#cells.set(index, number);
      }
      setEven() {
        return false;
      }
      get positive() {
        return null;
      }
    }
    using plain = new Marshal.Properties(app);
    using recording = new Recording(app);
    expect(plain.callProperties()).toBe("pair 3 0.5, cell 9, even 1, positive 4");
    expect(recording.callProperties()).toBe("pair 4 0.5, cell -9, even 0, positive -1");
  });

  test("through which super reaches C", () => {
    class Halving extends Marshal.Properties {
      get even() {
        return super.even;
      }
      set even(number) {
        super.even = number / 2;
      }
    }
    using halving = new Halving(app);
    expect(halving.callProperties()).toBe("pair 3 0.5, cell 9, even 1, positive 2");
  });

  test("and keeps its own half of one that is only half overridden", () => {
    class Deaf extends Marshal.Host {
      get volume() {
        return super.volume * 2;
      }
    }
    expect(Marshal.Greeter.ask(new Deaf(null), "Ada")).toBe("Welcome, Ada at 6");
  });
});

test("an override fills C's strbuf and rw_slice", () => {
  class Filling extends Marshal.Callbacks {
    fill(number) {
      return `${super.fill(number)}!`;
    }
  }
  class Doubling extends Marshal.Buffers {
    countInto(bytes) {
      super.countInto(bytes);
      bytes.set(bytes.map((byte) => byte * 2));
    }
  }
  expect(new Filling(null).callFill(7)).toBe("#7!");
  expect([...new Doubling(null).callCountInto(3)]).toEqual([2, 4, 6]);
});

test("overrides are called from the moment that super() has returned", () => {
  const seen: number[] = [];
  class Watching extends Marshal.Host {
    #name = "set";
    constructor() {
      super(null, { volume: 1 });
      Marshal.Greeter.ask(this, this.#name);
    }
    get volume() {
      return super.volume;
    }
    set volume(level) {
      seen.push(level, this.#name.length);
    }
  }
  expect(new Watching().volume).toBe(1);
  expect(seen).toEqual([3, 3]);
});

describe("a subclass that implements a further interface", () => {
  class Parrot extends Marshal.Thing {
    static interfaces = [Marshal.Greeter];
    #volume = 0;
    greet(name) {
      this.emit("greeted", name);
      return `${name}! ${name}!`;
    }
    get volume() {
      return this.#volume;
    }
    set volume(level) {
      this.#volume = level;
    }
  }

  test("is one to C and to instanceof, and has its events", () => {
    using parrot = new Parrot(null);
    const greeted = jest.fn();
    parrot.on("greeted", greeted);
    expect(Marshal.Greeter.ask(parrot, "Ada")).toBe("Ada! Ada! at 3");
    expect(greeted).toHaveBeenCalledWith("Ada", expect.anything());
    expect(parrot).toBeInstanceOf(Marshal.Greeter);
    expect(new Marshal.Thing(null)).not.toBeInstanceOf(Marshal.Greeter);
  });

  test("refuses that interface's properties in its constructor, which could not store them", () => {
    expect(() => new Parrot(null, { volume: 1 })).toThrow(/"volume".*after super\(\)/);
  });

  test("gets a mixin's bodies, and can reach them through super", () => {
    class Butler extends Marshal.Thing {
      static interfaces = [Marshal.Polite];
      greet(name) {
        return `${super.greet(name)}, sir`;
      }
    }
    using butler = new Butler(null, { volume: 1 });
    expect([butler.bow(), butler.volume]).toEqual([1, 1]);
    expect(Marshal.Greeter.ask(butler, "Ada")).toBe("Welcome, Ada, sir at 3");
  });

  test("does not change the class that it extends", () => {
    class Base extends Marshal.Thing {
      static interfaces = [Marshal.Greeter];
    }
    class Derived extends Base {
      static interfaces = [Marshal.Polite];
    }
    expect([new Derived(null).bow(), "bow" in new Base(null)]).toEqual([1, false]);
  });

  test("must list interfaces", () => {
    class Wrong extends Marshal.Thing {
      static interfaces = [Marshal.Host];
    }
    expect(() => new Wrong(null)).toThrow(/Wrong\.interfaces/);
  });
});

test("a subclass has events of its own, which carry any value", () => {
  class Document extends Marshal.Thing {
    static events = ["saved"];
  }
  using document = new Document(null);
  const [saved, payload] = [jest.fn(), { path: Symbol() }];
  document.on("saved", saved).emit("saved", payload);
  expect(saved.mock.calls[0][0]).toBe(payload);
  expect(() => document.on("savd", saved)).toThrow(/saved/);
  expect(() => new Marshal.Thing(null).on("saved", saved)).toThrow(/saved/);
});

test("an instance keeps its class and fields while C alone holds it, and is collected after", async () => {
  class Noted extends Marshal.Thing {
    note = "kept";
  }
  using holder = new Marshal.Kind.Thing(null);
  const live = Marshal.Probe.live;
  (() => (holder.value = new Noted(null)))();
  await collectGarbage();
  expect((() => holder.value instanceof Noted && holder.value.note)()).toBe("kept");
  holder.forget();
  await collectGarbage(() => Marshal.Probe.live <= live);
  expect(Marshal.Probe.live).toBeLessThanOrEqual(live);
});

test("a subclass is a class that can be passed as a value", () => {
  class NeverMade extends Marshal.Thing {}
  expect(new Marshal.Kind.Class(null).echo(NeverMade)).toBe(NeverMade);
});

test("an instance that C makes runs its constructor, and has its overrides", () => {
  class Named extends Scaled {
    constructor(parent) {
      super(parent, { name: "made" });
      this.given = parent;
    }
  }
  using parent = new Marshal.Thing(null);
  const made = Marshal.Probe.make(Named, parent);
  expect([made instanceof Named, made.name, made.callHook(1)]).toEqual([true, "made", 20]);
  expect(made.given).toBe(parent);
  expect([...parent.childrenIteratorNew()]).toHaveLength(1);
});

test("EFL's own layout code calls a subclass of Box", async () => {
  class Diagonal extends Efl.Ui.Box {
    #step = 30;
    layoutUpdate() {
      [...this].forEach((child, index) => {
        child.geometry = { x: index * this.#step, y: index * this.#step, w: 10, h: 10 };
      });
    }
  }
  using win = new Efl.Ui.Win(app, { size: { w: 100, h: 100 } });
  const box = (win.content = new Diagonal(win));
  const children = [0, 1].map(() => new Efl.Canvas.Rectangle(box));
  box.children = children;
  win.groupObjectsCalculate();
  expect(children[1].geometry).toEqual({ x: 30, y: 30, w: 10, h: 10 });
  delete box.children;
  expect(children[1].deleted).toBe(true);
});
