import { useProgram } from "./program";

const program = useProgram();

const rowY = (index: number) => 26 * index + 13;

const showTree = (properties: string) =>
  program().show(`
    asked = [];
    node = (id) => ({ id, text: id, expandable: id.length < 3 });
    childrenOf = (id) => (asked.push(id), [node(id + "1"), node(id + "2")]);
    tree = add(Tree, { roots: [node("a"), node("b")], ${properties} });
    for (const name of ["selection,changed", "activated", "expanded", "collapsed"]) {
      tree.on(name, (id) => seen.push(name + " " + id));
    }
  `);

test("children are asked for once, when the arrow is first clicked", async () => {
  const p = program();
  await showTree("childrenOf");
  expect(await p.evaluate("asked")).toEqual([]);
  await p.click(12, rowY(0));
  await p.click(200, rowY(2));
  await p.click(12, rowY(0));
  await p.click(200, rowY(1));
  await p.click(12, rowY(0));
  await p.reaches("seen", [
    "expanded a",
    "selection,changed a2",
    "collapsed a",
    "selection,changed b",
    "expanded a",
  ]);
  expect(await p.evaluate("[asked, tree.expandedIds]")).toEqual([["a"], ["a"]]);
  await p.evaluate(`tree.refresh("a")`);
  await p.reaches("asked", ["a", "a"]);
});

test("arrow keys walk in and out of nodes", async () => {
  const p = program();
  await showTree("childrenOf");
  await p.press("Down", "Right");
  await p.press("Right", "Down", "Left", "Left", "Return");
  await p.reaches("seen", [
    "selection,changed a",
    "expanded a",
    "selection,changed a1",
    "selection,changed a2",
    "selection,changed a",
    "collapsed a",
    "expanded a",
    "activated a",
  ]);
});

test("expanded and selected ids may name nodes that are not loaded yet", async () => {
  const p = program();
  await showTree(`childrenOf, expandedIds: ["b2", "b", "a1"], selectedId: "b21"`);
  expect(await p.evaluate("asked")).toEqual(["b", "b2"]);
  await p.press("Down");
  await p.reaches("seen", ["selection,changed b22"]);
});

test("children can come later, and 100,000 of them can be scrolled to", async () => {
  const p = program();
  await showTree(`expandedIds: ["b"]`);
  await p.evaluate(`
    tree.setChildren("b", Array.from({ length: 1e5 }, (_, i) => node("leaf" + i)));
    tree.scrollTo("leaf70000");
    settled()
  `);
  await p.click(200, 475);
  await p.reaches("tree.selectedId", "leaf70000");
});

test("a node that is its own child opens once", async () => {
  const p = program();
  await showTree(`childrenOf: (id) => [node(id)], expandedIds: ["a"]`);
  await p.click(200, rowY(2));
  await p.reaches("tree.selectedId", "b");
});

test.each([
  "tree.delete()",
  "win.delete()",
  "tree.roots = []",
  "tree.refresh()",
  "tree.childrenOf = null",
  "tree.expandedIds = []",
])("%s is safe in childrenOf and in listeners", async (action) => {
  const p = program();
  const once = `if (!seen.length) { seen.push("done"); ${action} }`;
  await showTree(`expandedIds: ["a", "b"]`);
  await p.evaluate(`tree.childrenOf = (id) => { ${once} return childrenOf(id) }; 0`);
  await p.reaches("settled().then(() => seen)", ["done"]);

  await p.show(`
    tree = add(Tree, { roots: [node("a")], childrenOf, selectedId: "a" });
    tree.on("expanded", () => { ${once} });
  `);
  await p.press("Return", "Right", "Left");
  await p.reaches("seen", ["done"]);
});
