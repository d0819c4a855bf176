<!-- Accelerometer, Gyrometer, Inclinometer, Compass, the orientation sensors and LightSensor. Try them on a phone, or in the simulator's Devices panel. -->
<StackPanel Spacing="12">
  <Button Content="Start the sensors" Command="{Binding Sensors.Start}"/>
  <ItemsControl ItemsSource="{Binding Sensors.Readouts}">
    <ItemsControl.ItemTemplate>
      <DataTemplate>
        <Grid ColumnDefinitions="128,*" Margin="0,2">
          <TextBlock Text="{Binding Name}" FontWeight="SemiBold"/>
          <TextBlock Grid.Column="1" Text="{Binding Text}" TextWrapping="Wrap"/>
        </Grid>
      </DataTemplate>
    </ItemsControl.ItemTemplate>
  </ItemsControl>
  <TextBlock Text="{Binding Sensors.Status}" TextWrapping="Wrap"/>
</StackPanel>
