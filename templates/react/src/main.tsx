import { appearance } from "node-efl";
import { render } from "node-efl/react";
import { App } from "./app";

appearance.mode = "system";
render(<App />);
