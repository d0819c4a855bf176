let seed = 1;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const letters = (count) =>
  Array.from({ length: count }, () => 'eeettaaooinnsshrdlcumwfgypb'[random(27)]).join('');
/** As many as everyday prose has, so that remembering words' widths gains no more than it would in life. */
const WORDS = Array.from({ length: 3000 }, () => letters(2 + random(7)));
const words = (count) => Array.from({ length: count }, () => WORDS[random(WORDS.length)]).join(' ');

/** Every round has new text, so that no side can answer from a cache of whole strings. */
const makeRows = () =>
  Array.from({ length: 1000 }, (_, id) => ({ id, title: words(2), body: words(12 + random(18)) }));

/** Resolves when the next frame has been painted: a task that is posted from a frame runs after it. */
function nextPaint() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    requestAnimationFrame(() => port2.postMessage(null));
  });
}

/** From the call until its result is painted, which includes any wait for the frame. */
async function timed(work) {
  await nextPaint();
  const start = performance.now();
  work();
  await nextPaint();
  return performance.now() - start;
}

/** `app` has `show(rows)` and `retitle(step, suffix)`. */
export function expose(app) {
  const host = document.getElementById('host');
  const shown = () => (host.firstElementChild.shadowRoot ?? host).textContent;
  window.round = async () => {
    const rows = makeRows();
    const expected = rows.map(({ id, title, body }) => `${id}${title}${id % 10 ? '' : '!'}${body}`).join('');
    const create = await timed(() => app.show(rows));
    const update = await timed(() => app.retitle(10, '!'));
    if (shown() !== expected) throw new Error('The page does not show the rows that it was given.');
    return { create, update };
  };
  window.reset = async () => {
    app.show([]);
    await nextPaint();
  };
}
