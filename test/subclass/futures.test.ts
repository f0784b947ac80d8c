import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { constants } from "node:os";
import { app } from "node-efl";
import { Marshal, nextTurn } from "../marshal/support";

const { ENOENT, ECANCELED } = constants.errno;

async function outcomeOf(pending: (options: { signal: AbortSignal }) => unknown) {
  class Subject extends Marshal.Futures {
    pending(options) {
      return pending(options);
    }
  }
  using subject = new Subject(app);
  subject.callPending();
  await once(subject, "ended");
  return subject.outcome;
}

test("a Promise that an override returns is a future of the declared type", async () => {
  expect(await outcomeOf(async () => (await nextTurn(), 7))).toBe("int 7");
  expect(await outcomeOf(() => 8)).toBe("int 8");
});

test("a rejection that has an error code rejects the future with it", async () => {
  expect(await outcomeOf(() => readFile(`${__filename}.absent`))).toBe(`error ${ENOENT}`);
});

test("an override can await C's own future", async () => {
  class Shouting extends Marshal.Futures {
    async resolved(text, options) {
      return (await super.resolved(text, options)).toUpperCase();
    }
  }
  using subject = new Shouting(app);
  subject.callResolved("hey");
  await once(subject, "ended");
  expect(subject.outcome).toBe("string HEY");
});

describe("the override's signal", () => {
  class Waiting extends Marshal.Futures {
    pending(options) {
      this.signal = options.signal;
      return super.pending(options);
    }
  }

  test("is aborted when C cancels the future, and can cancel the next one in turn", async () => {
    using subject = new Waiting(app);
    subject.callPending();
    expect(subject.signal.aborted).toBe(false);
    subject.cancelWatched();
    await nextTurn();
    expect([subject.signal.aborted, subject.cancelled]).toEqual([true, 1]);
    expect(subject.outcome).toBe(`error ${ECANCELED}`);
  });

  test("is aborted when whoever waits is deleted", async () => {
    const subject = new Waiting(app);
    subject.callPending();
    subject.delete();
    await nextTurn();
    expect(subject.signal.aborted).toBe(true);
  });

  test("is not aborted when the future succeeds", async () => {
    using subject = new Waiting(app);
    subject.callPending();
    subject.settle(1);
    await once(subject, "ended");
    expect(subject.signal.aborted).toBe(false);
  });
});
