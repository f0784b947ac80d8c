/** Answers D-Bus calls from tables of properties and methods. */
import { Message, Variant } from "@jellybrick/dbus-next";

/** The D-Bus signature of a property or of a method's results, and a function that gives the values. */
export type Member = [signature: string, answer: (...args: never[]) => unknown[]];

export interface Interface {
  properties?: Record<string, Member>;
  methods?: Record<string, Member>;
}

/** By their names. */
export type Interfaces = Record<string, Interface>;

export const fixed = (signature: string, ...values: unknown[]): Member => [signature, () => values];

/** For a method that runs a program's code. Its errors are then the program's, not the caller's. */
export function later<Args extends unknown[]>(
  work: (...args: Args) => void,
  [signature, answer]: Member = fixed(""),
): Member {
  return [
    signature,
    (...args) => (setImmediate(() => work(...(args as unknown as Args))), answer()),
  ];
}

/** `interfaces` are those of the object that is called, if there is one. */
export function answerTo(message: Message, interfaces: Interfaces | undefined): Message {
  const { path, member, body } = message;
  const reply = (signature = "", ...values: unknown[]): Message =>
    Message.newMethodReturn(message, signature, values);
  const unknown = (what: string): Message =>
    Message.newError(message, `org.freedesktop.DBus.Error.Unknown${what}`, `${path} ${member}`);
  if (member === "Ping") return reply();
  if (!interfaces) return unknown("Object");
  const isProperty = message.interface === "org.freedesktop.DBus.Properties";
  const name = String(isProperty ? body[0] : message.interface);
  const { properties = {}, methods = {} } = interfaces[name] ?? {};
  if (!isProperty) {
    if (!Object.hasOwn(methods, member)) return unknown("Method");
    return reply(methods[member][0], ...methods[member][1](...(body as never[])));
  }
  const valueOf = ([signature, get]: Member): Variant => new Variant(signature, get()[0]);
  if (member === "GetAll") {
    const values = Object.entries(properties).map(([key, property]) => [key, valueOf(property)]);
    return reply("a{sv}", Object.fromEntries(values));
  }
  if (!Object.hasOwn(properties, body[1] as string)) return unknown("Property");
  // No property here has a use for what is set, but AT-SPI's registry does set one.
  return member === "Get" ? reply("v", valueOf(properties[body[1] as string])) : reply();
}
