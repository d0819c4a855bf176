<!-- Watches for, and publishes, Bluetooth LE advertisements of the company FFFE. Few browsers can watch, and none can publish: use the simulator. -->
<StackPanel Spacing="12">
  <TextBox x:Name="Data" Header="Data to publish" Text="Hello"/>
  <StackPanel Orientation="Horizontal" Spacing="8">
    <Button Content="Watch" Command="{Binding Bluetooth.Watch}"/>
    <Button Content="Publish" Command="{Binding Bluetooth.Publish}" CommandParameter="{Binding Text, ElementName=Data}"/>
    <Button Content="Stop" Command="{Binding Bluetooth.Stop}"/>
  </StackPanel>
  <TextBlock Text="{Binding Bluetooth.Status}" TextWrapping="Wrap"/>
  <TextBlock Text="{Binding Bluetooth.Publishing}" AutomationProperties.LiveSetting="Polite"/>
</StackPanel>
