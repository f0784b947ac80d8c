// Every usable widget, a page for each family. Usage: node main.js
import { appearance } from "node-efl";
import { render } from "node-efl/react";
import { Gallery } from "./gallery";

appearance.mode = "system";
render(<Gallery />);
