import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type Axe from 'axe-core';
import { inaccessible } from '../../foundation/diagnostics/catalogue.js';
import type { Problem } from '../../foundation/diagnostics/diagnostic.js';
import { count } from '../check/formats.js';
import type { AppTab } from './app-tab.js';
import { type BuiltApp, PAGE } from './built-app.js';
import type { Outcome } from './outcome.js';

declare const axe: typeof Axe;

const WCAG_AA = { type: 'tag', values: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'] } satisfies Axe.RunOnly;
const CONTRAST = { type: 'rule', values: ['color-contrast'] } satisfies Axe.RunOnly;

/** XAML's own remedy, where axe-core's would be HTML. */
const UNNAMED = /-name$|^(label|(role-|svg-)?(image|img)-alt|frame-title)$/;

/** Runs axe-core on the first screen, and on each of the others, in both themes. */
export async function checkAccessibility(
  app: BuiltApp,
  tab: AppTab,
  others: readonly URL[],
): Promise<Outcome> {
  const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
  const problems: Problem[] = [];
  for (const url of [undefined, ...others]) {
    if (url) await tab.visit(url.href);
    const screen = url ? `at ${url.href.slice(url.origin.length)}` : 'on the first screen';
    await tab.page.evaluate(source);
    problems.push(...(await problemsIn(tab, WCAG_AA, screen)));
    await tab.useTheme('dark');
    problems.push(...(await problemsIn(tab, CONTRAST, `${screen}, in the dark theme`)));
    await tab.useTheme('light');
  }
  const detail = `${count(others.length + 1, 'screen')}, light and dark.`;
  return { detail, diagnostics: problems.map((problem) => app.at(PAGE, problem)) };
}

async function problemsIn(tab: AppTab, runOnly: Axe.RunOnly, where: string): Promise<Problem[]> {
  const found = await tab.page.evaluate(findViolations, runOnly);
  return found.map(({ rule, element, advice }) => {
    const fix = UNNAMED.test(rule) ? 'Give it an AutomationProperties.Name.' : advice.replace(/\.?$/, '.');
    return inaccessible({ rule, element, where, fix });
  });
}

/** Runs in the page. A built app's nodes do not tell their XAML, so an element is known by its role, text and place. */
async function findViolations(runOnly: Axe.RunOnly) {
  const options = { runOnly, preload: false, iframes: false, elementRef: true };
  const { violations } = await axe.run({ ...options, resultTypes: ['violations'] });
  const describe = (node: HTMLElement) => {
    const { x, y } = node.getBoundingClientRect();
    const text = node.ownerDocument.documentElement === node ? '' : node.textContent.trim().slice(0, 40);
    const kind = node.role ?? (text ? 'text' : node.localName);
    return `The ${kind} ${text && `"${text}" `}at ${Math.round(x)},${Math.round(y)}`;
  };
  return violations.flatMap(({ id: rule, help, nodes }) =>
    nodes.map(({ element, html, any, all, none }) => ({
      rule,
      element: element ? describe(element) : html,
      advice: any.length > 1 ? help : ([...any, ...all, ...none][0]?.message ?? help),
    })),
  );
}
