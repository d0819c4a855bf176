import { ScrollViewer } from '../../controls/scroll-viewer/scroll-viewer.js';
import { TextBox } from '../../controls/text-box/text-box.js';
import { typeNameOf } from '../../foundation/names.js';
import { FocusManager } from '../../ui/input/focus-manager.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import type { UIElement } from '../../ui/tree/ui-element.js';

/** Text that came from markup or a binding is not the user's, and must give way to the new markup's. */
const typedIn = new WeakSet<UIElement>();

function noteTyping(): void {
  const focused = FocusManager.getFocusedElement();
  if (focused) typedIn.add(focused);
}

export function watchTyping(): void {
  document.addEventListener('input', noteTyping, { capture: true });
}

/** The function that it gives puts typed text, scroll positions and the focus into the view's new tree. */
export function saveUserState(view: UIElement): () => void {
  const focused = view.xamlRoot && FocusManager.getFocusedElement(view.xamlRoot);
  const saved = [...elementsByKey(view)].map(([key, element]) => ({
    key,
    restoreTo: save(element, element === focused),
  }));
  return () =>
    view.xamlRoot?.$afterPaint(() => {
      const heirs = elementsByKey(view);
      for (const { key, restoreTo } of saved) {
        const heir = heirs.get(key);
        if (heir) restoreTo(heir);
      }
    });
}

function save(element: UIElement, hasFocus: boolean): (heir: UIElement) => void {
  const box = element instanceof TextBox ? element : undefined;
  const text = typedIn.has(element) ? box?.text : undefined;
  const selection = [box?.selectionStart ?? 0, box?.selectionLength ?? 0] as const;
  const offset =
    element instanceof ScrollViewer
      ? ([element.horizontalOffset, element.verticalOffset] as const)
      : undefined;
  return (heir) => {
    if (heir instanceof TextBox && text !== undefined) {
      typedIn.add(heir);
      heir.$setCurrent(TextBox.textProperty, text);
    }
    if (heir instanceof ScrollViewer && offset?.some(Boolean)) heir.changeView(...offset, null, true);
    if (hasFocus) heir.focus();
    if (hasFocus && heir instanceof TextBox) heir.select(...selection);
  };
}

/** A key is a type, a name and a count of the like before it, so it outlasts a new panel around the element. */
function elementsByKey(view: UIElement): Map<string, UIElement> {
  const elements = new Map<string, UIElement>();
  const counts = new Map<string, number>();
  const visit = (element: UIElement): void => {
    const kind = `${typeNameOf(element)} ${element instanceof FrameworkElement ? element.name : ''}`;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    elements.set(`${kind} ${counts.get(kind)}`, element);
    element.$children.forEach(visit);
  };
  visit(view);
  return elements;
}
