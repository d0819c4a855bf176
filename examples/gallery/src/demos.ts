import {
  type AdControl,
  ConnectedAnimationService,
  type ContentDialog,
  type FrameworkElement,
  MessageDialog,
  observable,
  PopupMenu,
  RenderTargetBitmap,
  type RichEditBox,
  UICommand,
  WriteableBitmap,
} from 'xamlet';
import { FrostBrush, glideChildren, spinChildren } from './composition-demos';
import { command, HardwareDemo } from './demo';
import { BluetoothDemo, DeviceListDemo, MapDemo, SensorsDemo } from './device-demos';
import { CameraDemo, MediaControlsDemo } from './media-demos';
import { Engagement, Shop } from './store-demos';
import { InkDemo } from './ink-demo';

// An app has one store and one provider of each kind, so these outlast an edit of the markup.
let shop: Shop | undefined;
let engagement: Engagement | undefined;

function drawRipples(side: number) {
  const bitmap = new WriteableBitmap(side, side);
  for (let at = 0; at < side * side; at++) {
    const wave = Math.sin(Math.hypot(at % side, at / side) / 3);
    bitmap.pixelBuffer.set([220, 140 + 60 * wave, 40, 255], at * 4);
  }
  return bitmap;
}

/** The code-behind of the samples that need some. It is their data context. */
export class Demos {
  answer = '';
  count = 0;

  readonly ripples = drawRipples(64);
  readonly captured = new RenderTargetBitmap();
  readonly capture = command((element: FrameworkElement) => this.captured.renderAsync(element));

  readonly ink = new InkDemo();

  readonly frost = new FrostBrush();
  readonly glideChildren = glideChildren;
  readonly spin = command(spinChildren);

  readonly countUp = command(() => this.count++);

  readonly showDialog = command(async (dialog: ContentDialog) => (this.answer = await dialog.showAsync()));

  readonly showMessage = command(async () => {
    const dialog = new MessageDialog('The file has changes that are not saved.', 'Save it?');
    for (const label of ['Save', 'Discard']) dialog.commands.add(new UICommand(label));
    this.answer = (await dialog.showAsync())?.label ?? '';
  });

  readonly showMenu = command(async (button: FrameworkElement) => {
    const menu = new PopupMenu();
    for (const label of ['Open', 'Rename']) menu.commands.add(new UICommand(label));
    const bounds = button.transformToVisual(null).transformBounds({ x: 0, y: 0, ...button.renderSize });
    this.answer = (await menu.showForSelectionAsync(bounds, 'Below'))?.label ?? '';
  });

  readonly bold = command((box: RichEditBox) => (box.document.selection.characterFormat.bold = 'Toggle'));

  readonly italic = command((box: RichEditBox) => (box.document.selection.characterFormat.italic = 'Toggle'));

  readonly bullets = command((box: RichEditBox) => {
    const format = box.document.selection.paragraphFormat;
    format.listType = format.listType === 'Bullet' ? 'None' : 'Bullet';
  });

  readonly flyAcross = command((stage: FrameworkElement) => {
    const [small, large] = ['Small', 'Large'].map((name) => stage.findName(name) as FrameworkElement);
    const [from, to] = small.visibility === 'Visible' ? [small, large] : [large, small];
    const animation = ConnectedAnimationService.getForCurrentView().prepareToAnimate('card', from);
    from.visibility = 'Collapsed';
    to.visibility = 'Visible';
    animation.tryStart(to);
  });

  readonly refreshAd = command((ad: AdControl) => ad.refresh());

  readonly sensors = observable(new SensorsDemo());
  readonly map = observable(new MapDemo());
  readonly deviceList = observable(new DeviceListDemo());
  readonly bluetooth = observable(new BluetoothDemo());
  readonly camera = observable(new CameraDemo());
  readonly mediaControls = observable(new MediaControlsDemo());

  constructor() {
    observable(this);
  }

  /** The sample has left the page. */
  release() {
    for (const demo of Object.values(this)) if (demo instanceof HardwareDemo) demo.release();
  }

  get shop() {
    return (shop ??= new Shop());
  }

  get engagement() {
    return (engagement ??= new Engagement());
  }
}
