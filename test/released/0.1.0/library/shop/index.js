// Written by efl-bindgen, which leaves this file alone once you edit it. 3027c595
if (!require("node:fs").existsSync(`${__dirname}/generated/shop/shop.node`)) {
  const message = `shop is not built. In ${__dirname}, run: npx efl-bindgen build`;
  throw Object.assign(new Error(message), { code: "ERR_EFL_NOT_BUILT" });
}
const library = require("./generated/shop/index.js");

exports.Shop = library.Shop;
