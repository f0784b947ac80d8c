/** Large pieces of work in a window. */
import { Efl } from "node-efl";

const LINE = "The quick brown fox jumps over the lazy dog again\n";

/** Prepares a window, and gives the work to time. */
export type Scene = (win: Efl.Ui.Win, count: number) => () => void;

function editorIn(win: Efl.Ui.Win): Efl.Ui.Textbox {
  const wrap = Efl.TextFormatWrap.Mixed;
  const editor = new Efl.Ui.Textbox(win, { multiline: true, scrollable: true, wrap });
  win.content = editor;
  return editor;
}

function boxIn(win: Efl.Ui.Win): Efl.Ui.Box {
  const scroller = (win.content = new Efl.Ui.Scroller(win));
  const box = new Efl.Ui.Box(scroller);
  scroller.content = box;
  return box;
}

function fill(box: Efl.Ui.Box, count: number): Efl.Ui.Box {
  for (let i = 0; i < count; i++) box.pack(new Efl.Ui.Button(box));
  return box;
}

export const settingText: Scene = (win, lines) => {
  const editor = editorIn(win);
  return () => (editor.text = LINE.repeat(lines));
};

export const appending: Scene = (win, lines) => {
  const { mainCursor } = editorIn(win);
  return () => {
    for (let i = 0; i < lines; i++) mainCursor.textInsert(LINE);
  };
};

export const filling: Scene = (win, count) => {
  const box = boxIn(win);
  return () => fill(box, count);
};

export const clearing: Scene = (win, count) => {
  const box = fill(boxIn(win), count);
  return () => box.packClear();
};

export const deletingWindow: Scene = (win, count) => {
  fill(boxIn(win), count);
  return () => win.delete();
};
