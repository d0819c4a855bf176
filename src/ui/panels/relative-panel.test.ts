import { expect, test } from 'vitest';
import { boundsOf, box, collectReports, desiredOf, make, show } from '../../../test/support/elements.js';
import { NameScope } from '../tree/name-scope.js';
import { RelativePanel } from './index.js';

function part(name, width, height, relations = {}) {
  const attached = Object.entries(relations).map(([relation, value]) => [`RelativePanel.${relation}`, value]);
  return box(width, height, { name, ...Object.fromEntries(attached) });
}

function layOut(...children) {
  const panel = make(RelativePanel, { children });
  show(panel, 200, 100);
  return panel;
}

const middle = () =>
  part('middle', 40, 20, { AlignHorizontalCenterWithPanel: true, AlignVerticalCenterWithPanel: true });

test.each([
  [{}, [0, 0]],
  [{ LeftOf: 'middle', Above: 'middle' }, [70, 30]],
  [{ RightOf: 'middle', Below: 'middle' }, [120, 60]],
  [{ AlignLeftWith: 'middle', AlignTopWith: 'middle' }, [80, 40]],
  [{ AlignRightWith: 'middle', AlignBottomWith: 'middle' }, [110, 50]],
  [{ AlignHorizontalCenterWith: 'middle', AlignVerticalCenterWith: 'middle' }, [95, 45]],
  [{ AlignRightWithPanel: true, AlignBottomWithPanel: true }, [190, 90]],
  [{ AlignLeftWithPanel: true, AlignLeftWith: 'middle' }, [0, 0]],
  [{ AlignLeftWith: 'middle', AlignHorizontalCenterWith: 'middle' }, [80, 0]],
  [{ AlignHorizontalCenterWith: 'middle', RightOf: 'middle' }, [95, 0]],
  [{ RightOf: 'middle', AlignHorizontalCenterWithPanel: true }, [120, 0]],
])('%j puts a child at %j, though it comes before its sibling', (relations, position) => {
  const child = part('child', 10, 10, relations);
  layOut(child, middle());
  expect(boundsOf(child)).toEqual([...position, 10, 10]);
});

test('held at both edges a child stretches, and a target may be an element', () => {
  const first = part('', 30, 10);
  const second = part('', NaN, 10, { RightOf: first, AlignRightWithPanel: true });
  layOut(first, second);
  expect(boundsOf(second)).toEqual([30, 0, 170, 10]);
});

test('the panel asks for its longest chain', () => {
  const panel = layOut(
    part('a', 30, 10),
    part('b', 20, 15, { RightOf: 'a', Below: 'a' }),
    part('c', 45, 5, { AlignLeftWith: 'b' }),
  );
  expect(desiredOf(panel)).toEqual([75, 25]);
});

test('what hangs on a centred child needs room on both sides', () => {
  expect(layOut(middle(), part('b', 30, 10, { RightOf: 'middle' })).desiredSize.width).toBe(100);
});

test('a cycle is reported once, by name, and the rest is laid out', () => {
  const reports = collectReports();
  const last = part('c', 10, 10, { AlignRightWithPanel: true });
  const panel = layOut(part('a', 10, 10, { RightOf: 'b' }), part('b', 10, 10, { Below: 'a' }), last);
  panel.invalidateMeasure();
  panel.updateLayout();
  expect(reports).toMatchObject([
    { code: 'cycle', message: expect.stringContaining('Border "a" -> Border "b" -> Border "a"') },
  ]);
  expect(boundsOf(last)[0]).toBe(190);
});

test('a name or an element that is no sibling is reported and ignored', () => {
  const reports = collectReports();
  const child = part('a', 10, 10, { RightOf: 'nobody', Below: part('stranger', 5, 5) });
  layOut(child);
  expect(reports.map(({ message }) => message)).toEqual([
    expect.stringMatching(/"nobody".*RelativePanel.RightOf of Border "a"/),
    expect.stringMatching(/"stranger".*RelativePanel.Below of Border "a"/),
  ]);
  expect(boundsOf(child)).toEqual([0, 0, 10, 10]);
});

test('a sibling that is not loaded yet counts as empty, and stays unloaded', () => {
  const reports = collectReports();
  const child = part('a', 10, 10, { RightOf: 'later' });
  const panel = make(RelativePanel, { children: [child], $scope: new NameScope() });
  panel.$scope.defer('later', { realize: () => expect.unreachable() });
  const root = show(panel);
  panel.children.add(part('later', 25, 10));
  root.$update();
  expect(reports).toEqual([]);
  expect(boundsOf(child)[0]).toBe(25);
});

test('children that are linked in exponentially many ways are laid out', () => {
  const children = Array.from({ length: 80 }, (_, index) =>
    part(`n${index}`, 2, 2, index < 2 ? {} : { RightOf: `n${index - 2}`, AlignRightWith: `n${index - 1}` }),
  );
  const panel = make(RelativePanel, { children });
  show(panel, Infinity);
  expect(panel.desiredSize.width).toBe(80);
});
