// Choices that one seed decides.
const { createHash } = require("node:crypto");

class Random {
  #seed;
  #block = 0;
  #numbers = [];

  constructor(seed) {
    this.#seed = seed;
  }

  /** From 0 up to, but not including, 1. */
  next() {
    if (this.#numbers.length === 0) {
      const bytes = createHash("sha512").update(`${this.#seed} ${this.#block++}`).digest();
      this.#numbers = Array.from({ length: 16 }, (_, i) => bytes.readUInt32LE(i * 4));
    }
    return this.#numbers.pop() / 2 ** 32;
  }

  chance(probability) {
    return this.next() < probability;
  }

  pick(choices) {
    return choices[Math.floor(this.next() * choices.length)];
  }

  /** A list whose length is one of `lengths`. */
  list(lengths, make) {
    return Array.from({ length: this.pick(lengths) }, (_, index) => make(index));
  }
}

module.exports = { Random };
