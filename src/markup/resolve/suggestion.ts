import { distance } from 'fastest-levenshtein';

/** What to write in place of names that other XAML dialects have. */
const DIALECTS = new Map([
  ['DynamicResource', 'That is WPF’s. Use {ThemeResource}.'],
  ['Static', 'That is WPF’s. Use {x:Bind prefix:Type.Member}.'],
  ['Type', 'That is WPF’s. Write the type’s name alone.'],
  ['Label', 'That is WPF’s. Use TextBlock.'],
  ['DockPanel', 'That is WPF’s. Use Grid or RelativePanel.'],
  ['MultiBinding', 'That is WPF’s. Use {x:Bind} with a function.'],
  ['StringFormat', 'That is WPF’s. Use a Converter, or {x:Bind} with a function.'],
  ['Trigger', 'That is WPF’s. Use VisualStateManager.'],
  ['DataTrigger', 'That is WPF’s. Use a VisualState with a StateTrigger.'],
  ['ToolTip', 'Use ToolTipService.ToolTip.'],
]);

/** A sentence that offers the nearest of the candidates, or else `otherwise`. */
export function suggest(name: string, candidates: Iterable<string>, otherwise: string): string {
  const dialect = DIALECTS.get(name);
  if (dialect) return dialect;
  const lower = name.slice(0, 100).toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(lower.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = countEdits(lower, candidate.toLowerCase());
    if (edits < least && edits < lower.length && candidate !== name) [best, least] = [candidate, edits];
  }
  return best === undefined ? otherwise : `Did you mean "${best}"?`;
}

/** Two letters swapped are two edits, but the likeliest slip of all. */
function countEdits(written: string, meant: string): number {
  const edits = distance(written, meant);
  const sorted = (word: string) => word.split('').sort().join('');
  return edits === 2 && sorted(written) === sorted(meant) ? 1 : edits;
}
