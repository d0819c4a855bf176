import axe from 'axe-core';

/** What axe-core finds in the tab as it is now. */
export async function violationsIn(tab) {
  await tab.page.evaluate(axe.source);
  return tab.run(async () => {
    // A test shows a part of a page.
    const rules = { 'page-has-heading-one': { enabled: false } };
    const { violations } = await window.axe.run({ preload: false, rules });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
}
