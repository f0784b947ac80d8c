import { Desktop } from "../support/desktop";
import { eventually } from "../support/process";
import { recordingOpener } from "../desktop/session";
import { RealWindow, RUNS } from "./real-window";

let desktop: Desktop;
let chat: RealWindow;
beforeAll(async () => void (desktop = await Desktop.start("2000x1400")));
afterEach(() => chat?.stop());
afterAll(() => desktop.stop());

const LINK = "https://localhost/new";
const RANGE = 'find("messages").visibleRange';
const RICH_TEXTS = `[...find("messages").childrenIteratorNew()].filter((row) => row.visible && row.children)
  .sort((a, b) => a.position.y - b.position.y).map((row) => row.children[0].children[0].children[0])`;

test.each(RUNS)(
  "by %s, in %s at scale %d: it sends, follows a link and reaches the start",
  async (by, mode, scale) => {
    const { env, opened } = recordingOpener();
    Object.assign(desktop.env, env);
    chat = await RealWindow.open(desktop, ["chat/main.js"], "Ridge walk", mode, scale);
    const act = (mouse: () => Promise<void>, ...keys: string[]) =>
      by === "mouse" ? mouse() : chat.press(...keys);
    await chat.reaches(`${RANGE}.end`, 100_000);
    expect(await chat.isDark()).toBe(mode === "dark");
    const shown = await chat.evaluate(`${RICH_TEXTS}.map(({ text }) => text).join()`);
    for (const part of ["ridge", "日の出", "الشاي", "⛰️"]) expect(shown).toContain(part);

    await chat.type(`<b> ${LINK}`);
    await act(() => chat.clickOn("send"), "Return");
    await chat.reaches(`[${RANGE}.end, find("draft").text]`, [100_001, ""]);
    expect(await chat.evaluate(`${RICH_TEXTS}.at(-1).text`)).toMatch(`\n<b> ${LINK}`);

    await chat.evaluate(`void (${RICH_TEXTS}.at(-1).name = "sent")`);
    await act(() => chat.clickOn("sent", { at: [0.7, 0.75] }), "shift+Tab", "shift+Tab", "Return");
    await eventually(() => expect(opened()).toEqual([LINK]));

    await act(() => chat.clickOn("messages", { at: [0.996, 0.005] }), "Home");
    await chat.reaches(`${RANGE}.start`, 0);
  },
);
