import axe from 'axe-core';

/** What axe-core finds in the tab as it is now. */
export async function violationsIn(tab) {
  await tab.page.evaluate(axe.source);
  return tab.run(async () => {
    const { violations } = await window.axe.run({ preload: false });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
}
