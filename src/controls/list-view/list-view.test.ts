import { describe, expect, it, vi } from 'vitest';
import { numbers } from '../../../test/support/edits.js';
import { isCollected, make, show } from '../../../test/support/elements.js';
import { colorOf, load, page, textsIn } from '../../../test/support/markup.js';
import { DataTemplateSelector, ListView, ObservableCollection, StyleSelector } from '../../index.js';
import { runFrame } from '../../ui/tree/frame-loop.js';

describe('ListView', () => {
  it('gives a container that it uses again the template and style of its new item', () => {
    const templates = ['a', 'b'].map((text) =>
      load(`<DataTemplate><TextBlock Text="${text}"/></DataTemplate>`),
    );
    const style = load('<Style TargetType="ListViewItem"><Setter Property="Tag" Value="third"/></Style>');
    const list = make(ListView, {
      itemTemplateSelector: Object.assign(new DataTemplateSelector(), {
        selectTemplateCore: (item) => templates[item % 2],
      }),
      itemContainerStyleSelector: Object.assign(new StyleSelector(), {
        selectStyleCore: (item) => (item % 3 ? null : style),
      }),
    });
    list.itemsSource = numbers(1000);
    const root = show(list);
    list.scrollIntoView(601, 'Leading');
    root.$update();
    const shown = [601, 602, 603].map((index) => list.containerFromIndex(index));
    expect(shown.map((container) => `${textsIn(container)} ${container.tag}`)).toEqual([
      'b null',
      'a null',
      'b third',
    ]);
  });

  it('raises ContainerContentChanging with the template made, and later phases only for items that stay', () => {
    const log = [];
    const onChanging = (_, args) => {
      const { item, itemContainer, inRecycleQueue } = args;
      if (item > 1) return;
      log.push(
        inRecycleQueue ? `${item} recycled` : `${item} shown as ${itemContainer.contentTemplateRoot.text}`,
      );
      args.registerUpdateCallback((_, { item, itemIndex, phase }) =>
        log.push(`${item} at ${itemIndex} in phase ${phase}`),
      );
    };
    const items = new ObservableCollection(numbers(3));
    page(
      `<ListView ItemsSource="{x:Bind Items}" ContainerContentChanging="OnChanging">
         <ListView.ItemTemplate><DataTemplate><TextBlock Text="{Binding}"/></DataTemplate></ListView.ItemTemplate>
       </ListView>`,
      { items, onChanging },
    );
    items.removeAt(0);
    runFrame(0);
    expect(log).toEqual(['0 shown as 0', '1 shown as 1', '0 recycled', '1 at 0 in phase 1']);
  });

  it('asks its source for more until it is full, and again near the end', async () => {
    const source = Object.assign(new ObservableCollection(), {
      hasMoreItems: true,
      loadMoreItemsAsync: async () => source.push(...numbers(10).map((offset) => source.count + offset)),
    });
    const list = make(ListView, { itemsSource: source });
    const root = show(list);
    const settle = async () => {
      for (let turn = 0; turn < 5; turn++)
        await new Promise((resolve) => setTimeout(resolve)).then(root.$update);
    };
    await settle();
    expect(source.count).toBe(20);
    list.scrollIntoView(19);
    await settle();
    expect(source.count).toBe(30);
  });

  it('reports a failed request, and does not repeat it by itself', async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const loadMoreItemsAsync = vi.fn(() => Promise.reject(new Error('Offline')));
    show(
      make(ListView, {
        itemsSource: Object.assign(new ObservableCollection(), { hasMoreItems: true, loadMoreItemsAsync }),
      }),
    );
    await vi.waitFor(() => expect(error).toHaveBeenCalledWith(new Error('Offline')));
    expect(loadMoreItemsAsync).toHaveBeenCalledOnce();
    error.mockRestore();
  });

  it('passes the attached scrolling properties to its viewer, and shows a header and a footer', () => {
    const { ui } = page(
      `<ListView x:Name="list" Header="top" Footer="end" ScrollViewer.HorizontalScrollBarVisibility="Auto">
         <x:String>item</x:String>
       </ListView>`,
    );
    expect(ui.list.$children[0].child.horizontalScrollBarVisibility).toBe('Auto');
    expect(textsIn(ui.list)).toEqual(['top', 'item', 'end']);
  });

  it('shows the states of an item through a ListViewItemPresenter', () => {
    const { ui, update } = page(
      `<ListView x:Name="list"><ListViewItem x:Name="item" Content="text" Background="Red" Padding="7,0,0,0">
         <ListViewItem.Template><ControlTemplate TargetType="ListViewItem">
           <ListViewItemPresenter SelectedBackground="Blue" DisabledOpacity="0.25" ContentMargin="{TemplateBinding Padding}"/>
         </ControlTemplate></ListViewItem.Template>
       </ListViewItem></ListView>`,
    );
    const [presenter] = ui.item.$children;
    const look = () => [colorOf(presenter.background), presenter.opacity];
    expect([textsIn(presenter), presenter.$children[0].actualOffset.x]).toEqual([['text'], 7]);
    expect(look()).toEqual(['#FFFF0000', 1]);
    ui.list.selectedIndex = 0;
    ui.list.isEnabled = false;
    update();
    expect(look()).toEqual(['#FF0000FF', 0.25]);
  });

  it('lets go of a list whose source lives on', async () => {
    const source = new ObservableCollection(numbers(50));
    const reference = new WeakRef(make(ListView, { itemsSource: source }));
    const root = show(reference.deref());
    root.$top.$setChild(null);
    runFrame(0);
    expect([await isCollected(reference), source.count]).toEqual([true, 50]);
  });
});
