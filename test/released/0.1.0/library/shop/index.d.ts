// Written by efl-bindgen, which leaves this file alone once you edit it. d974b50b
export * from "./generated/shop/index.js";
