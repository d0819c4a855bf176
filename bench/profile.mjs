/** Samples `work` in a page, and returns the functions that took most time themselves, in milliseconds. */
export async function profile(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  await work();
  const { nodes, samples, timeDeltas } = (await session.send('Profiler.stop')).profile;
  const names = new Map(
    nodes.map(({ id, callFrame }) => [id, `${callFrame.functionName}:${callFrame.lineNumber + 1}`]),
  );
  const times = new Map();
  samples.forEach((id, index) =>
    times.set(names.get(id), (times.get(names.get(id)) ?? 0) + timeDeltas[index] / 1000),
  );
  return [...times].sort((a, b) => b[1] - a[1]);
}
