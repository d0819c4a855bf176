import { describe, expect, it, vi } from 'vitest';
import { boundsOf, box, collectReports, make, show } from '../../../test/support/elements.js';
import {
  Border,
  ColumnDefinition,
  Grid,
  Panel,
  Rect,
  Size,
  StackPanel,
  VisualTreeHelper,
} from '../../index.js';

function listen(element, ...events) {
  const heard = [];
  for (const event of events) element[event].add(() => heard.push(event));
  return heard;
}

describe('an element', () => {
  it('raises Loading, SizeChanged and Loaded in that order, and Unloaded when it leaves', () => {
    const child = box(10, 10);
    const heard = listen(child, 'loading', 'sizeChanged', 'loaded', 'unloaded');
    const parent = make(Border, { child });
    const root = show(parent);
    parent.child = null;
    root.$update();
    expect(heard).toEqual(['loading', 'sizeChanged', 'loaded', 'unloaded']);
  });

  it('raises neither Unloaded nor Loaded when it moves within a frame', () => {
    const child = box(10, 10);
    const heard = listen(child, 'loaded', 'unloaded');
    const [from, to] = [make(Border, { child }), new Border()];
    const root = show(make(StackPanel, { children: [from, to] }));
    from.child = null;
    to.child = child;
    root.$update();
    expect(heard).toEqual(['loaded']);
  });

  it('raises only Unloaded for handlers that are added after it has loaded', () => {
    const parent = make(Border, { child: box(10, 10) });
    const root = show(parent);
    const heard = listen(parent.child, 'loaded', 'unloaded');
    root.$update();
    parent.child = null;
    root.$update();
    expect(heard).toEqual(['unloaded']);
  });

  it('gives SizeChanged the old size and the new', () => {
    const element = box(10, 10);
    const root = show(element);
    const sizes = [];
    element.sizeChanged.add((_, { previousSize, newSize }) => sizes.push(previousSize.width, newSize.width));
    element.width = 20;
    root.$update();
    expect(sizes).toEqual([10, 20]);
  });

  it('can have one parent only, and never itself', () => {
    const child = make(Border, { name: 'inner' });
    const [first, second] = [make(Border, { child }), new Border()];
    expect(() => new StackPanel().children.add(child)).toThrow('Border "inner" is already inside Border.');
    expect(() => (second.child = child)).toThrow('already inside');
    expect(() => (child.child = first)).toThrow('cannot be put inside itself');
    expect([second.child, child.child, VisualTreeHelper.getParent(child)]).toEqual([null, null, first]);
  });
});

describe('layout', () => {
  class Diagonal extends Panel {
    measures = 0;

    measureOverride(available) {
      this.measures++;
      for (const child of this.children) child.measure(available);
      return new Size(50, 50);
    }

    arrangeOverride(size) {
      [...this.children].forEach((child, index) =>
        child.arrange(new Rect(index * 10, index * 10, child.desiredSize.width, 5)),
      );
      return size;
    }
  }

  it('runs a panel of the app’s own, and again only as far up as a size changes', () => {
    const inner = make(Diagonal, { children: [box(5, 5), box(5, 5)] });
    const outer = make(Diagonal, { children: [inner] });
    const root = show(outer);
    inner.children.at(1).width = 8;
    root.$update();
    expect(boundsOf(inner.children.at(1))).toEqual([10, 10, 8, 5]);
    expect([inner.measures, outer.measures]).toEqual([2, 1]);
  });

  it('gives a caller of measure the size that a change further down has led to', () => {
    const leaf = box(5, 5);
    const panel = make(StackPanel, { children: [make(Border, { child: leaf })] });
    for (const height of [6, 7]) {
      panel.measure(new Size(400, 300));
      leaf.height = height;
      panel.measure(new Size(400, 300));
      expect(panel.desiredSize.height).toBe(height);
      if (!panel.xamlRoot) show(panel);
    }
  });

  it('reports a panel that throws or asks for an endless size, and lays out the rest', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const greedy = Object.assign(new Diagonal(), { measureOverride: (available) => available });
    const last = box(5, 5);
    show(make(StackPanel, { children: [greedy, last] }));
    expect(String(logged.mock.calls)).toContain('Diagonal asked for a size of 400 by Infinity');
    expect(boundsOf(last)).toEqual([198, 0, 5, 5]);
    logged.mockRestore();
  });

  it('takes a limit of Auto as no limit', () => {
    const limits = { minWidth: NaN, maxWidth: NaN, minHeight: NaN, maxHeight: NaN };
    const element = make(Border, { ...limits, child: box(5, 5) });
    const column = make(ColumnDefinition, { minWidth: NaN, maxWidth: NaN });
    show(make(Grid, { columnDefinitions: [column], children: [element] }));
    expect(boundsOf(element)).toEqual([0, 0, 400, 300]);
  });

  it('names an element that never settles, and goes on', () => {
    const reports = collectReports();
    const restless = box(10, 10, { name: 'restless' });
    restless.sizeChanged.add(() => (restless.width = restless.width === 10 ? 11 : 10));
    show(restless);
    expect(reports).toMatchObject([{ code: 'cycle', message: expect.stringContaining('Border "restless"') }]);
  });
});
