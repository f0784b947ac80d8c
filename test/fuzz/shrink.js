// Makes a failing sequence as short as it can be.

const madeBy = (step) => /^(o\[\d+\]) = /.exec(step)?.[1];

/** Also drops the steps that use an object which is no longer made. */
function without(steps, from, to) {
  const gone = [];
  return steps.filter((step, index) => {
    const isDropped = (index >= from && index < to) || gone.some((name) => step.includes(name));
    if (isDropped && madeBy(step)) gone.push(madeBy(step));
    return !isDropped;
  });
}

/** Drops ever smaller stretches while `fails(steps)` holds. The first step makes the window. */
async function shrink(steps, fails) {
  for (let size = Math.ceil(steps.length / 2); ; size = Math.ceil(size / 2)) {
    for (let to = steps.length; to > 1; to = Math.min(to - size, steps.length)) {
      const fewer = without(steps, Math.max(1, to - size), to);
      if (await fails(fewer)) steps = fewer;
    }
    if (size === 1) return steps;
  }
}

module.exports = { shrink };
