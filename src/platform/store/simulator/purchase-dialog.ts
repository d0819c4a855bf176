/** Import it only with `import()`, so that the simulated store loads with no controls. */
import { ComboBox } from '../../../controls/combo-box/combo-box.js';
import { ContentDialog } from '../../../controls/content-dialog/content-dialog.js';
import { make } from '../../notifications/views/make.js';
import { type Response, RESPONSES } from './store-proxy.js';

/** Lets the developer choose how a simulated purchase ends. */
export async function askForResponse(item: string, planned: Response): Promise<Response> {
  const choice = make(ComboBox, {
    header: 'The simulated store answers',
    itemsSource: RESPONSES,
    selectedItem: planned,
    horizontalAlignment: 'Stretch',
  });
  const dialog = make(ContentDialog, {
    $isSystem: true,
    title: item,
    content: choice,
    primaryButtonText: 'Buy',
    closeButtonText: 'Cancel',
    defaultButton: 'Primary',
  });
  return (await dialog.showAsync()) === 'Primary' ? (choice.selectedItem as Response) : 'E_CANCELLED';
}
