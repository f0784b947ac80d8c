import { abiOf, incompatible } from "../../../generator/model/abi";
import { modelOf, withMethod } from "../../support/model";

const abi = (method: string) =>
  abiOf(modelOf({ "demo_a.eo": withMethod(method) }), ({ own }) => own);

test.each([
  ["a parameter is renamed", "f { params { a: int; } }", "f { params { b: int; } }", []],
  ["a function goes", "f {} g {}", "g {}", []],
  ["a type changes", "f { return: int; }", "f { return: double; }", ["demo_a_f"]],
  ["a result is moved", "f { return: mstring; }", "f { return: mstring @move; }", ["demo_a_f"]],
  ["a method loses its receiver", "f {}", "f @static {}", ["demo_a_f"]],
  [
    "a getter's key becomes a value",
    "@property p { keys { a: int; } values { b: int; } }",
    "@property p { values { a: int; b: int; } }",
    ["demo_a_p_get"],
  ],
])("when %s, the functions that no longer fit are known", (_, before, after, expected) => {
  expect(incompatible(abi(before), abi(after))).toEqual(expected);
});
