import { expect, test } from 'vitest';
import { boundsOf, box, make, show } from '../../../test/support/elements.js';
import { Viewbox } from './index.js';

test.each([
  [{}, [100, 0, 200, 100]],
  [{ stretch: 'None' }, [180, 40, 40, 20]],
  [{ stretch: 'Fill' }, [0, 0, 400, 100]],
  [{ stretch: 'UniformToFill' }, [0, 0, 400, 200]],
  [{ stretchDirection: 'DownOnly' }, [180, 40, 40, 20]],
  [{ stretchDirection: 'UpOnly', maxWidth: 10 }, [195, 40, 40, 20]],
])('with %j the child shows at %j', (values, [x, y, width, height]) => {
  const child = box(40, 20);
  show(make(Viewbox, { child, ...values }), 400, 100);
  const shown = child.transformToVisual(null).transformBounds({ x: 0, y: 0, width: 40, height: 20 });
  expect(shown).toEqual({ x, y, width, height });
  expect(boundsOf(child)).toEqual([0, 0, 40, 20]);
});

test('an unlimited direction follows the other', () => {
  const viewbox = make(Viewbox, { child: box(40, 20) });
  show(viewbox, 100, Infinity);
  expect(boundsOf(viewbox)).toEqual([0, 0, 100, 50]);
});

test.each([null, box(0, 20)])('with nothing to show it has no size', (child) => {
  const viewbox = make(Viewbox, { child });
  show(viewbox);
  expect(boundsOf(viewbox).slice(2)).toEqual([0, 0]);
});
