import { Efl, Eina } from "node-efl";
import { nextFrame } from "../support/loop";
import { useWindow } from "./window";

const win = useWindow();

test("a pager with an indicator is deleted without a complaint from EFL", async () => {
  const pager = new Efl.Ui.Pager(win());
  const indicator = (pager.indicator = new Efl.Ui.Spotlight.IconIndicator(pager));
  pager.pack(new Efl.Ui.Button(pager));
  const logged = jest.fn();
  Eina.log.on("message", logged);
  pager.delete();
  await nextFrame(win());
  Eina.log.off("message", logged);
  expect([indicator.deleted, logged.mock.calls]).toEqual([true, []]);
});

test("a tab that is selected twice stays selected, and gives way to another", () => {
  const pager = new Efl.Ui.TabPager(win());
  const pages = ["a", "b"].map((tabText) => new Efl.Ui.TabPage(pager, { tabText }));
  pager.children = pages;
  expect(pager.tabBar.children).toHaveLength(2);
  const selected = () => pages.map(({ tabBarItem }) => tabBarItem.selected);
  pages[0].tabBarItem.selected = true;
  pages[0].tabBarItem.selected = true;
  expect(selected()).toEqual([true, false]);
  pages[1].tabBarItem.selected = true;
  expect(selected()).toEqual([false, true]);
});
