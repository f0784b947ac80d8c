import { app, Efl } from "node-efl";

/** Gives each test of the file a window of its own. */
export function useWindow(): () => Efl.Ui.Win {
  let win: Efl.Ui.Win;
  beforeEach(() => void (win = new Efl.Ui.Win(app, { size: { w: 200, h: 200 } })));
  afterEach(() => win.delete());
  return () => win;
}

export const DELETED = expect.objectContaining({ code: "ERR_EFL_DELETED" });
