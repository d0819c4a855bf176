<!-- Picks a number from a range. -->
<StackPanel Spacing="12">
  <Slider Header="Volume" Value="40"/>
  <Slider Header="In steps" TickFrequency="20"
          SnapsTo="Ticks" TickPlacement="Outside"/>
  <Slider Header="Vertical" Orientation="Vertical"
          Height="140" Value="70"/>
</StackPanel>
