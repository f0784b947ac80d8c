// An entry point that starts EFL at once imports this first.
import "./require-built";
import { quickStart } from "./quick-start";

quickStart();
