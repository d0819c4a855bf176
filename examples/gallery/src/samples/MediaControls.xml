<!-- SystemMediaTransportControls. While a note plays, the media keys and the system's overlay pause it and go to the next. -->
<StackPanel Spacing="12">
  <Button Content="Play a note" Command="{Binding MediaControls.Play}" CommandParameter="{Binding ElementName=Player}"/>
  <TextBlock Text="{Binding MediaControls.Status}" AutomationProperties.LiveSetting="Polite"/>
  <MediaElement x:Name="Player" AreTransportControlsEnabled="True" HorizontalAlignment="Left"/>
</StackPanel>
