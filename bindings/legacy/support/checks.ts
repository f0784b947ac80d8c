import { receiver, wrongType } from "../../../lib/runtime/extend";

/** For a callback that stays in JavaScript, which no generated member checks. */
export function checkFunction<T>(object: object, member: string, func: T, name = "func"): T {
  if (typeof func === "function") return func;
  throw wrongType("a function", func, receiver(object, member), `${member}: ${name}`);
}
