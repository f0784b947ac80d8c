import { expect, test } from "vitest";
import { render } from "node-efl/react";
import { click, screen, type } from "node-efl/testing";
import { App } from "./app";

test("it greets the user by name", async () => {
  render(<App />);
  await type(screen.getByRole("textbox"), "Ada");
  await click(screen.getByText("Greet"));
  expect(screen.queryByText("Hello, Ada!")).not.toBeNull();
});
