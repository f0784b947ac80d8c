import { readdirSync, readlinkSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { Eina } from "node-efl";
import { temporaryFolder } from "../support/process";
import { collectGarbage, Marshal, withCode } from "./support";

const { Probe, Kind } = Marshal;
const deleted = withCode("ERR_EFL_DELETED");

class Relay extends Kind.TokenMoved {
  echo(token) {
    return token;
  }
}

test("a lent opaque struct stays the program's", () => {
  const live = Probe.live;
  const subject = new Kind.Token(null);
  const token = Probe.newToken(4);
  const lentBack = subject.echo(token);
  expect([subject.seen, Probe.tokenId(lentBack), Probe.tokenId(token)]).toEqual(["token 4", 4, 4]);
  lentBack.delete();
  subject.delete();
  expect(Probe.live).toBe(live + 1);
  token.delete();
  expect(Probe.live).toBe(live);
  expect(() => Probe.tokenId(token)).toThrow(deleted);
});

test("one that C lends to a callback is gone when the callback returns", () => {
  using subject = new Kind.Token(null);
  using token = Probe.newToken(4);
  let lent;
  subject.visit(token, (value) => (lent = value));
  expect(subject.seen).toBe("token 4");
  expect(() => Probe.tokenId(lent)).toThrow(deleted);
});

test("one that an object lends is gone with the object", () => {
  const subject = new Kind.Token(null);
  using token = Probe.newToken(4);
  const lent = subject.echo(token);
  subject.delete();
  expect(() => Probe.tokenId(lent)).toThrow(deleted);
});

test.each([
  ["result", (subject, token) => subject.echo(token)],
  ["@out", (subject, token) => subject.echoOut(token)],
  ["@inout", (subject, token) => subject.echoInout(token)],
  ["field", (subject, value) => subject.echoField({ before: 0, value, after: 0 }).value],
  ["callback", (subject, token) => subject.visit(token, (value) => value)],
  ["override", (subject, token) => subject.callEcho(token)],
])("a moved one changes hands, and is freed once: %s", (route, send) => {
  const live = Probe.live;
  const subject = route === "override" ? new Relay(null) : new Kind.TokenMoved(null);
  const token = Probe.newToken(5);
  const back = send(subject, token);
  subject.delete();
  expect([token.deleted, Probe.tokenId(back), Probe.live]).toEqual([true, 5, live + 1]);
  back.delete();
  expect(Probe.live).toBe(live);
});

test("one that is only lent cannot be moved, and another struct does not do", () => {
  using lender = new Kind.Token(null);
  using token = Probe.newToken(4);
  using file = Eina.File.open(__filename);
  expect(() => new Kind.TokenMoved(null).echo(lender.echo(token))).toThrow(TypeError);
  expect(() => Probe.tokenId(file)).toThrow(TypeError);
  expect(() => Probe.tokenId({ ...token })).toThrow(TypeError);
});

test("a program cannot make up a pointer", () => {
  const forged = { name: "Eina.File", address: 1n, free: null };
  for (const Class of [Eina.File, Object.getPrototypeOf(Eina.File)]) {
    expect(() => new Class(1n, "path", 0)).toThrow(TypeError);
    expect(() => new Class(forged, "path", 0)).toThrow(TypeError);
  }
});

function isOpen(path: string) {
  return readdirSync("/proc/self/fd").some((descriptor) => {
    try {
      return readlinkSync(`/proc/self/fd/${descriptor}`) === path;
    } catch {
      return false;
    }
  });
}

test.each(["File", "FileMoved"])("%s closes when the last handle is gone", async (kind) => {
  const path = realpathSync(join(temporaryFolder({ note: "four" }), "note"));
  const handles = [Eina.File.open(path)];
  const subject = new Kind[kind](null);
  handles.push(subject.echo(handles[0]));
  subject.delete();
  handles.shift()!.delete();
  await collectGarbage();
  expect([handles[0].size, isOpen(path)]).toEqual([4, true]);
  handles.pop();
  await collectGarbage(() => !isOpen(path));
  expect(isOpen(path)).toBe(false);
});

test("text content makes the round trip without the NUL that Eina adds", () => {
  using subject = new Kind.ContentMoved(null);
  const { type, data } = subject.echo({ type: "text/plain", data: "hi" });
  expect([type, [...data], subject.seen]).toEqual(["text/plain", [104, 105], "text/plain<686900>"]);
});
