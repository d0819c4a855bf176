import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { page } from '../../../test/support/markup.js';
import { observable, Slider } from '../../index.js';

describe('a range', () => {
  it('keeps the value that was asked for within its limits, in any order of setting, and announces each change', () => {
    const edit = fc.tuple(fc.constantFrom('minimum', 'maximum', 'value'), fc.integer({ min: -50, max: 150 }));
    fc.assert(
      fc.property(fc.array(edit), (edits) => {
        const slider = new Slider();
        const asked = { minimum: 0, maximum: 100, value: 0 };
        let told = 0;
        slider.valueChanged.add((_, { newValue }) => (told = newValue));
        for (const [name, number] of edits) {
          slider[name] = asked[name] = number;
          expect(slider.value).toBe(Math.max(asked.minimum, Math.min(asked.value, asked.maximum)));
          expect(told).toBe(slider.value);
        }
      }),
    );
  });

  it('has updated a TwoWay source, with the value in range, when ValueChanged is raised', () => {
    const model = observable({ level: 1 });
    const { ui } = page('<Slider x:Name="a" Value="{x:Bind Model.Level, Mode=TwoWay}"/>', { model });
    const seen = [];
    ui.a.valueChanged.add(() => seen.push(model.level));
    ui.a.value = 500;
    expect(seen).toEqual([100]);
  });
});
