<!-- Commands under content, for a finger or a pen. -->
<StackPanel Spacing="12">
  <SwipeControl Height="68" Background="{ThemeResource CardBackgroundFillColorDefaultBrush}">
    <SwipeControl.LeftItems>
      <SwipeItems>
        <SwipeItem Text="Flag" Command="{Binding CountUp}">
          <SwipeItem.IconSource><SymbolIconSource Symbol="Flag"/></SwipeItem.IconSource>
        </SwipeItem>
        <SwipeItem Text="Pin" Command="{Binding CountUp}">
          <SwipeItem.IconSource><SymbolIconSource Symbol="Pin"/></SwipeItem.IconSource>
        </SwipeItem>
      </SwipeItems>
    </SwipeControl.LeftItems>
    <SwipeControl.RightItems>
      <SwipeItems Mode="Execute">
        <SwipeItem Text="Delete" Background="Firebrick" Foreground="White" Command="{Binding CountUp}">
          <SwipeItem.IconSource><SymbolIconSource Symbol="Delete"/></SwipeItem.IconSource>
        </SwipeItem>
      </SwipeItems>
    </SwipeControl.RightItems>
    <TextBlock Text="Swipe either way" HorizontalAlignment="Center" VerticalAlignment="Center"/>
  </SwipeControl>
  <TextBlock>Commands run: <Run Text="{Binding Count}"/></TextBlock>
</StackPanel>
