// Uses a widget once for each event that it sends, and deletes something in that event's listener.
// Usage: node every-event.js <class> widget|window|children
const assert = require("node:assert/strict");
const { app, Efl } = require("node-efl");
const { click, drawn, type } = require("node-efl/testing");
const { stateOf } = require("../../dist/lib/runtime/extend");

const [name, victim] = process.argv.slice(2);

function makeScene() {
  const window = new Efl.Ui.Win(app, { size: { w: 120, h: 120 } });
  const box = (window.content = new Efl.Ui.Box(window));
  const widget = new Efl.Ui[name === "Box" ? "Button" : name](box);
  box.children = [widget, new Efl.Ui.Button(box)];
  return { window, box, widget, subject: name === "Box" ? box : widget };
}

async function use({ window, box, widget }) {
  const steps = [
    () => (widget.text = "Text"),
    drawn,
    () => click(widget),
    () => type(widget, "a"),
    () => (window.size = { w: 100, h: 140 }),
    drawn,
    () => (widget.visible = false),
    () => box.unpack(widget),
    () => widget.delete(),
  ];
  for (const step of steps) {
    if (widget.deleted) break;
    try {
      await step();
    } catch (error) {
      if (!widget.deleted) throw error;
    }
  }
  await drawn();
  window.delete();
}

async function main() {
  const sent = new Set();
  const first = makeScene();
  for (const event of stateOf(first.subject).type.events.keys()) {
    first.subject.on(event, () => sent.add(event));
  }
  await use(first);

  const heard = [];
  for (const event of sent) {
    const scene = makeScene();
    scene.subject.once(event, () => {
      heard.push(event);
      if (victim !== "children") scene[victim].delete();
      else if (!scene.box.deleted) delete scene.box.children;
    });
    await use(scene);
    assert.ok(scene.widget.deleted);
  }
  console.log(JSON.stringify(heard));
}

void main();
