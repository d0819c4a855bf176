import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { box, collectReports, isCollected, make, show } from '../../../test/support/elements.js';
import { Color } from '../../foundation/color.js';
import { SolidColorBrush, TranslateTransform } from '../drawing/index.js';
import { Canvas } from '../panels/index.js';
import { ThemeResource } from '../resources/theme-resource.js';
import { isIdle, runFrame } from '../tree/frame-loop.js';
import { NameScope } from '../tree/name-scope.js';
import { finishAnimations } from './clock.js';
import {
  BackEase,
  ColorAnimation,
  DiscreteDoubleKeyFrame,
  DiscreteObjectKeyFrame,
  DoubleAnimation,
  DoubleAnimationUsingKeyFrames,
  EasingDoubleKeyFrame,
  LinearDoubleKeyFrame,
  ObjectAnimationUsingKeyFrames,
  QuadraticEase,
  SplineDoubleKeyFrame,
  Storyboard,
} from './index.js';

afterEach(() => {
  finishAnimations();
  runFrame(0);
});

function storyboardOn(target, path, ...children) {
  const storyboard = make(Storyboard, { children, 'Storyboard.TargetProperty': path });
  Storyboard.setTarget(storyboard, target);
  return storyboard;
}

/** An element 10 wide, and a storyboard that animates its width. */
function widening(values, type = DoubleAnimation) {
  const element = box(10, 10);
  show(element);
  return { element, storyboard: storyboardOn(element, 'Width', make(type, values)) };
}

/** Begins, and gives the width in a frame at each of the times. */
function widthsAt(times, { element, storyboard }) {
  storyboard.begin();
  runFrame(0);
  return times.map((time) => {
    runFrame(time);
    return Math.round(element.width * 1000) / 1000;
  });
}

const ramp = { from: 0, to: 100, duration: 100 };

describe('From, To and By', () => {
  test.each([
    [{ from: 20, to: 40 }, [20, 30, 40]],
    [{ to: 40 }, [10, 25, 40]],
    [{ from: 20 }, [20, 15, 10]],
    [{ by: 30 }, [10, 25, 40]],
    [{ from: 20, by: 30 }, [20, 35, 50]],
    [{ to: 40, by: 500 }, [10, 25, 40]],
    [{ from: 0, to: 40, easingFunction: new QuadraticEase() }, [0, 30, 40]],
  ])('case %# takes a second', (values, widths) => {
    expect(widthsAt([0, 500, 1000], widening(values))).toEqual(widths);
  });

  test('a later animation takes over from the value that shows, and the earlier does not return', () => {
    const { element, storyboard } = widening(ramp);
    widthsAt([60], { element, storyboard });
    const second = storyboardOn(element, 'Width', make(DoubleAnimation, { to: 0, duration: 100 }));
    expect(widthsAt([0, 50], { element, storyboard: second })).toEqual([60, 30]);
    second.stop();
    runFrame(70);
    expect(element.width).toBe(10);
  });

  test('an overshoot into what the property refuses keeps the last value', () => {
    const easingFunction = make(BackEase, { easingMode: 'EaseIn' });
    expect(widthsAt([50, 100], widening({ ...ramp, easingFunction }))).toEqual([0, 100]);
  });

  test('colours blend by channel, and whole-number properties stay whole', () => {
    const element = box(10, 10, { background: new SolidColorBrush(Color.parse('#00000000')) });
    const color = make(ColorAnimation, { to: '#FF204060' });
    const order = make(DoubleAnimation, { to: 5, 'Storyboard.TargetProperty': '(Canvas.ZIndex)' });
    const storyboard = storyboardOn(element, '(Border.Background).(SolidColorBrush.Color)', color, order);
    widthsAt([500], { element, storyboard });
    expect([String(element.background.color), Canvas.getZIndex(element)]).toEqual(['#80102030', 2]);
  });
});

describe('timing', () => {
  test.each([
    [{ beginTime: 100 }, [10, 50, 100, 100]],
    [{ beginTime: -25 }, [75, 100, 100, 100]],
    [{ beginTime: null }, [10, 10, 10, 10]],
    [{ fillBehavior: 'Stop' }, [50, 10, 10, 10]],
    [{ speedRatio: 0.5 }, [25, 75, 100, 100]],
    [{ autoReverse: true }, [50, 50, 0, 0]],
    [{ repeatBehavior: '2x' }, [50, 50, 100, 100]],
    [{ repeatBehavior: '2.25x' }, [50, 50, 25, 25]],
    [{ repeatBehavior: '0:0:0.18' }, [50, 50, 80, 80]],
    [{ repeatBehavior: 'Forever', autoReverse: true }, [50, 50, 30, 90]],
  ])('%j', (values, widths) => {
    expect(widthsAt([50, 150, 230, 910], widening({ ...ramp, ...values }))).toEqual(widths);
  });

  test('a storyboard bends and cuts the time of those inside it', () => {
    const element = box(10, 10);
    const inner = make(Storyboard, { children: [make(DoubleAnimation, ramp)], beginTime: 20, duration: 80 });
    const storyboard = Object.assign(storyboardOn(element, 'Width', inner), { speedRatio: 2 });
    expect(widthsAt([5, 30, 500], { element, storyboard })).toEqual([10, 40, 80]);
    expect(() => inner.begin()).toThrow(/outermost/);
  });

  test('seeking to a moment gives what playing to it gives, whatever the frames', () => {
    const timing = fc.record({
      beginTime: fc.nat(100),
      autoReverse: fc.boolean(),
      speedRatio: fc.constantFrom(0.5, 1, 2),
      repeatBehavior: fc.constantFrom('1x', '2.5x', '0:0:0.3', 'Forever'),
      fillBehavior: fc.constantFrom('HoldEnd', 'Stop'),
    });
    fc.assert(
      fc.property(timing, fc.array(fc.nat(600), { minLength: 1 }), (values, times) => {
        const [played, sought] = [0, 1].map(() => widening({ ...ramp, ...values }));
        const frames = times.toSorted((a, b) => a - b);
        widthsAt(frames, played);
        sought.storyboard.begin();
        for (const time of [...times, frames.at(-1)]) sought.storyboard.seek(time);
        expect(sought.element.width).toBeCloseTo(played.element.width);
        for (const { storyboard } of [played, sought]) storyboard.stop();
      }),
    );
  });
});

describe('control', () => {
  test('no length takes effect at begin, and completes in the next frame', () => {
    const { element, storyboard } = widening({ to: 40, duration: 0, repeatBehavior: 'Forever' });
    let completions = 0;
    storyboard.completed.add(() => completions++);
    storyboard.begin();
    expect([element.width, completions, storyboard.getCurrentState()]).toEqual([40, 0, 'Filling']);
    runFrame(0);
    expect([completions, isIdle()]).toEqual([1, true]);
  });

  test('pausing holds the value and takes no frames', () => {
    const { element, storyboard } = widening(ramp);
    widthsAt([30], { element, storyboard });
    storyboard.pause();
    runFrame(40);
    expect(isIdle()).toBe(true);
    storyboard.resume();
    runFrame(1000);
    runFrame(1020);
    expect([element.width, storyboard.getCurrentTime(), storyboard.getCurrentState()]).toEqual([
      50,
      50,
      'Active',
    ]);
  });

  test('stopping shows the local value, even a new one, and is no completion', () => {
    const { element, storyboard } = widening(ramp);
    let completions = 0;
    storyboard.completed.add(() => completions++);
    widthsAt([30], { element, storyboard });
    element.width = 7;
    expect(element.width).toBe(30);
    storyboard.stop();
    expect([element.width, storyboard.getCurrentState()]).toEqual([7, 'Stopped']);
    runFrame(500);
    expect([completions, isIdle()]).toEqual([0, true]);
  });

  test('skipToFill goes to the end, and refuses when there is none', () => {
    const { element, storyboard } = widening(ramp);
    storyboard.begin();
    storyboard.skipToFill();
    expect(element.width).toBe(100);
    storyboard.repeatBehavior = 'Forever';
    storyboard.begin();
    expect(() => storyboard.skipToFill()).toThrow(/never ends/);
  });

  test('an empty storyboard is a timer, which Completed may begin again', () => {
    const timer = make(Storyboard, { duration: 100 });
    let completions = 0;
    timer.completed.add(() => ++completions < 2 && timer.begin());
    timer.begin();
    [0, 100, 110, 209].forEach((time) => runFrame(time));
    expect(completions).toBe(1);
    runFrame(210);
    expect([completions, isIdle()]).toEqual([2, true]);
  });

  test('finishAnimations brings finite, endless and self-renewing storyboards to rest', () => {
    const { element, storyboard } = widening(ramp);
    const pulse = { from: 0.25, to: 1, duration: 50, repeatBehavior: 'Forever' };
    storyboard.children.add(make(DoubleAnimation, { ...pulse, 'Storyboard.TargetProperty': 'Opacity' }));
    const timer = make(Storyboard, { duration: 5 });
    timer.completed.add(() => timer.begin());
    storyboard.begin();
    timer.begin();
    finishAnimations();
    runFrame(999);
    expect([element.width, element.opacity, isIdle()]).toEqual([100, 0.25, true]);
  });
});

describe('key frames', () => {
  const frame = (type, keyTime, value, more = {}) => make(type, { keyTime, value, ...more });

  test('each frame has its own way from the value before it, in the order of their times', () => {
    const keyFrames = [
      frame(DiscreteDoubleKeyFrame, 200, 100),
      frame(LinearDoubleKeyFrame, 100, 30),
      frame(EasingDoubleKeyFrame, 300, 200, { easingFunction: new QuadraticEase() }),
      frame(SplineDoubleKeyFrame, 400, 300, { keySpline: '0.5,0 0.5,1' }),
    ];
    const animated = widening({ keyFrames }, DoubleAnimationUsingKeyFrames);
    expect(widthsAt([50, 199, 200, 250, 350, 999], animated)).toEqual([20, 30, 100, 175, 250, 300]);
  });

  test('object frames convert text, keep a theme resource live, and pass over a frame with no value', () => {
    const size = new ThemeResource({ key: 'Size', platform: { get: (theme) => (theme === 'Dark' ? 2 : 1) } });
    const keyFrames = [
      frame(DiscreteObjectKeyFrame, 100, size),
      frame(DiscreteObjectKeyFrame, 200, '75'),
      make(DiscreteObjectKeyFrame, { keyTime: 300 }),
    ];
    const { element, storyboard } = widening({ keyFrames }, ObjectAnimationUsingKeyFrames);
    expect(widthsAt([50, 100], { element, storyboard })).toEqual([10, 1]);
    element.requestedTheme = 'Dark';
    expect(element.width).toBe(2);
    runFrame(300);
    element.requestedTheme = 'Light';
    expect(element.width).toBe(75);
  });
});

describe('targets', () => {
  test.each([
    [{ 'Storyboard.TargetName': 'nobody' }, /named "nobody"/],
    [{ 'Storyboard.TargetProperty': 'Wdth' }, /no dependency property Wdth/],
    [{ 'Storyboard.TargetProperty': 'Margin' }, /takes Thickness, and the animation gives Double/],
  ])('%j is reported, and the rest plays', (values, cause) => {
    const reports = collectReports();
    const animated = widening(ramp);
    animated.storyboard.children.add(make(DoubleAnimation, values));
    expect(widthsAt([50], animated)).toEqual([50]);
    expect(reports).toMatchObject([{ code: 'bad-target', message: expect.stringMatching(cause) }]);
  });

  const endless = { ...ramp, repeatBehavior: 'Forever' };

  test('an endless animation rests while its element is out of the window', () => {
    const { element, storyboard } = widening(endless);
    const root = element.xamlRoot;
    widthsAt([20], { element, storyboard });
    root.$top.$setChild(null);
    runFrame(30);
    expect(isIdle()).toBe(true);
    root.$top.$setChild(element);
    runFrame(1000);
    runFrame(1010);
    expect(element.width).toBe(40);
  });

  test('so does one on a named transform in a template', () => {
    const control = box();
    const root = show(control);
    const aim = { 'Storyboard.TargetName': 'shift', 'Storyboard.TargetProperty': 'X' };
    const $scope = new NameScope(undefined, control);
    $scope.register('shift', new TranslateTransform());
    const storyboard = make(Storyboard, {
      $scope,
      children: [make(DoubleAnimation, { ...endless, ...aim })],
    });
    storyboard.begin();
    runFrame(0);
    expect(isIdle()).toBe(false);
    root.$top.$setChild(null);
    runFrame(10);
    expect(isIdle()).toBe(true);
  });

  test('an endless animation lives as long as its target, and no longer', async () => {
    const begin = (target) => storyboardOn(target, 'X', make(DoubleAnimation, endless)).begin();
    const kept = [new TranslateTransform()];
    const reference = new WeakRef(kept[0]);
    begin(kept[0]);
    expect(await isCollected(reference)).toBe(false);
    runFrame(0);
    runFrame(25);
    expect(kept.pop().x).toBe(25);
    expect(await isCollected(reference)).toBe(true);
    runFrame(50);
    expect(isIdle()).toBe(true);
  });
});
