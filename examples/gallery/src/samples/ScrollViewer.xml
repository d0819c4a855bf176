<!-- Shows a part of something larger. The browser does the scrolling. -->
<ScrollViewer Height="140" HorizontalScrollBarVisibility="Auto">
  <Ellipse Width="700" Height="400" Fill="SteelBlue"/>
</ScrollViewer>
