<!-- Follows the device's location, in steps of at least ten metres. -->
<StackPanel Spacing="12">
  <Button Content="Track my position" Command="{Binding Map.Track}"/>
  <TextBlock Text="{Binding Map.Status}" TextWrapping="Wrap" AutomationProperties.LiveSetting="Polite"/>
  <MapControl Height="240" CornerRadius="8" Center="{Binding Map.Here}" ZoomLevel="15">
    <MapControl.TileSources>
      <MapTileSource DataSource="{Binding Map.Tiles}"/>
    </MapControl.TileSources>
    <MapControl.MapElements>
      <MapIcon Location="{Binding Map.Here}" Title="You are here"/>
    </MapControl.MapElements>
  </MapControl>
</StackPanel>
