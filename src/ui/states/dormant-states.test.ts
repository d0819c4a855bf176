import fc from 'fast-check';
import { expect, test } from 'vitest';
import { show } from '../../../test/support/elements.js';
import { load } from '../../../test/support/markup.js';
import { VisualStateManager } from './index.js';

function control() {
  const made = load(`<ContentControl><ContentControl.Template><ControlTemplate><Border x:Name="Root">
    <VisualStateManager.VisualStateGroups>
      <VisualStateGroup x:Name="Common">
        <VisualState x:Name="Normal"/>
        <VisualState x:Name="Resting"/>
        <VisualState x:Name="Wide"><VisualState.Setters><Setter Target="Root.Width" Value="50"/></VisualState.Setters></VisualState>
      </VisualStateGroup>
      <VisualStateGroup><VisualState x:Name="Off"/>
        <VisualState x:Name="On"><VisualState.Setters><Setter Target="Root.Width" Value="70"/></VisualState.Setters></VisualState>
        <VisualState x:Name="Played"><Storyboard/></VisualState>
      </VisualStateGroup>
    </VisualStateManager.VisualStateGroups>
  </Border></ControlTemplate></ContentControl.Template></ContentControl>`);
  show(made);
  return { made, root: made.$children[0] };
}

test('a template’s states behave the same whenever their objects are first asked for', () => {
  const names = fc.array(fc.constantFrom('Normal', 'Resting', 'Wide', 'On', 'Off', 'Played', 'Unknown'));
  const outcome = ({ made, root }, steps) => [
    steps.map((name) => [VisualStateManager.goToState(made, name), root.width]),
    [...VisualStateManager.getVisualStateGroups(root)].map((group) => group.currentState?.name),
    root.width,
    ['Normal', 'Off'].map((name) => VisualStateManager.goToState(made, name) && root.width),
  ];
  fc.assert(
    fc.property(names, (steps) => {
      const eager = control();
      VisualStateManager.getVisualStateGroups(eager.root);
      expect(outcome(control(), steps)).toEqual(outcome(eager, steps));
    }),
    { numRuns: 80 },
  );
});

test('states that only set values make no objects, until one is found by its name', () => {
  const { made, root } = control();
  VisualStateManager.goToState(made, 'Wide');
  expect(root.width).toBe(50);
  expect(root.$scope.peek('Common')).toBeUndefined();
  expect(root.findName('Common').currentState).toBe(root.findName('Wide'));
});
