import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { define, property } from './define.js';
import { DependencyObject } from './dependency-object.js';
import { DependencyProperty, Flags, PropertyMetadata } from './dependency-property.js';
import { Layer } from './value-store.js';

class Node extends define('Node', DependencyObject, {
  plain: property(Number, 0),
  passed: property(Number, 0, Flags.Inherits),
}) {
  children = [];
  /** The last value that each property was announced to have. */
  told = { Plain: 0, Passed: 0 };

  $heirs() {
    return this.children;
  }

  $onChanged({ name }, oldValue, newValue) {
    expect(oldValue).toBe(this.told[name]);
    expect(newValue).not.toBe(oldValue);
    this.told[name] = newValue;
  }
}

describe('the value store', () => {
  it('gives the highest layer, else the parent’s value, else the default; and announces each change once', () => {
    const index = fc.nat(4);
    const step = fc.record({
      action: fc.constantFrom('set', 'set', 'clear', 'share', 'move'),
      at: index,
      to: index,
      name: fc.constantFrom('Plain', 'Passed'),
      layer: fc.constantFrom(Layer.Template, Layer.Local, Layer.VisualState, Layer.Animation),
      value: fc.nat(3),
    });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 40 }), (steps) => {
        const nodes = Array.from({ length: 5 }, () => new Node());
        const models = nodes.map(() => ({ Plain: [], Passed: [], parent: undefined }));
        const expected = (model, name) =>
          model[name].findLast((value) => value !== undefined) ??
          (name === 'Passed' && model.parent ? expected(model.parent, name) : 0);
        for (const { action, at, to, name, layer, value } of steps) {
          const [node, model, key] = [nodes[at], models[at], Node[`${name.toLowerCase()}Property`]];
          if (action === 'set') node.$store.claim(key, layer).set((model[name][layer] = value));
          if (action === 'clear') node.$store.at(key, layer)?.remove();
          if (action === 'clear') model[name][layer] = undefined;
          if (action === 'share') {
            model.Plain[Layer.Style] = model.Passed[Layer.Style] = undefined;
            node.$store.share(new Map([[key, (model[name][Layer.Style] = value)]]));
          }
          if (action === 'move') {
            const parent = to < at ? nodes[to] : undefined;
            for (const other of nodes) other.children = other.children.filter((child) => child !== node);
            parent?.children.push(node);
            model.parent = parent && models[to];
            node.$store.setParent(parent?.$store);
          }
          const want = models.map((one) => ({
            Plain: expected(one, 'Plain'),
            Passed: expected(one, 'Passed'),
          }));
          expect(nodes.map(({ plain, passed }) => ({ Plain: plain, Passed: passed }))).toEqual(want);
          expect(nodes.map(({ told }) => told)).toEqual(want);
        }
      }),
    );
  });
});

describe('a registered property', () => {
  const changes = [];
  class Gauge extends DependencyObject {
    static levelProperty = DependencyProperty.register(
      'Level',
      Number,
      Gauge,
      new PropertyMetadata(5, (_, { oldValue, newValue }) => changes.push([oldValue, newValue])),
    );
    static noteProperty = DependencyProperty.registerAttached('Note', String, Gauge);
  }

  it('has an accessor, a default and a callback', () => {
    const gauge = new Gauge();
    gauge.level = 7;
    gauge.level = 7;
    expect(gauge.readLocalValue(Gauge.levelProperty)).toBe(7);
    gauge.clearValue(Gauge.levelProperty);
    expect(gauge.readLocalValue(Gauge.levelProperty)).toBe(DependencyProperty.unsetValue);
    expect(changes).toEqual([
      [5, 7],
      [7, 5],
    ]);
  });

  it('attaches to any object', () => {
    const other = new DependencyObject();
    expect(Gauge.getNote(other)).toBe('');
    Gauge.setNote(other, 'high');
    expect(other.getValue(Gauge.noteProperty)).toBe('high');
  });

  it('refuses a value of another type by name, and keeps the old one', () => {
    const gauge = new Gauge();
    expect(() => (gauge.level = 'lots')).toThrow('"lots" is not a value for Gauge.Level.');
    expect(gauge.level).toBe(5);
  });

  it('calls a registered callback until it is unregistered', () => {
    const gauge = new Gauge();
    const seen = [];
    const token = gauge.registerPropertyChangedCallback(Gauge.levelProperty, (sender) =>
      seen.push(sender.level),
    );
    gauge.level = 1;
    gauge.unregisterPropertyChangedCallback(Gauge.levelProperty, token);
    gauge.level = 2;
    expect(seen).toEqual([1]);
  });
});

it('keeps a template’s constants, which stampings share, between the style and a local value', () => {
  const [first, second] = [new Node(), new Node()];
  const shared = first.$store.addConstant(Node.plainProperty, 2, undefined);
  second.$store.share(new Map([[Node.plainProperty, 1]]));
  second.$store.add(Node.plainProperty, Layer.Style).set(5);
  expect(second.$store.addConstant(Node.plainProperty, 2, shared)).toBe(shared);
  expect(second.told.Plain).toBe(2);
  second.plain = 3;
  expect([first.plain, second.plain]).toEqual([2, 3]);
  second.clearValue(Node.plainProperty);
  expect([second.plain, second.readLocalValue(Node.plainProperty)]).toEqual([
    2,
    DependencyProperty.unsetValue,
  ]);
});
