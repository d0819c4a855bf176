<!-- A map of the tiles that the app gives. These are drawn by the gallery. Drag, pinch, use the wheel or the keys. -->
<StackPanel Spacing="12">
  <MapControl x:Name="Map" Height="320" CornerRadius="8" Center="{Binding Map.Middle}" ZoomLevel="6">
    <MapControl.TileSources>
      <MapTileSource DataSource="{Binding Map.Tiles}"/>
    </MapControl.TileSources>
    <MapControl.MapElements>
      <MapPolyline Path="{Binding Map.Route}" StrokeColor="Purple" StrokeThickness="3" StrokeDashed="True"/>
      <MapIcon Location="{Binding Map.Paris}" Title="Paris"/>
    </MapControl.MapElements>
    <Button Content="London" Style="{StaticResource AccentButtonStyle}"
            MapControl.Location="{Binding Map.London}" MapControl.NormalizedAnchorPoint="0.5,1"/>
  </MapControl>
  <Slider Header="Heading" Maximum="359" Value="{Binding Heading, ElementName=Map, Mode=TwoWay}"/>
</StackPanel>
