// Every usable widget, a page for each family. Usage: node main.js
import { render } from "node-efl/react";
import { Gallery } from "./gallery";

render(<Gallery />);
