import { expect, test } from "vitest";
import { click, screen, type } from "node-efl/testing";
import { openApp } from "./app";

test("it greets the user by name", async () => {
  openApp();
  await type(screen.getByRole("textbox"), "Ada");
  await click(screen.getByText("Greet"));
  expect(screen.queryByText("Hello, Ada!")).not.toBeNull();
});
