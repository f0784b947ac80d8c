import { appearance } from "node-efl";
import { openApp } from "./app";

appearance.mode = "system";
openApp();
