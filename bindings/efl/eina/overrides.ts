export * as Eina from "./namespace";
