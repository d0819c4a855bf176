<!-- The system's camera, as a dialog. This one crops a photo to a square, and records ten seconds at most. -->
<StackPanel Spacing="12">
  <StackPanel Orientation="Horizontal" Spacing="8">
    <Button Content="Photo" Command="{Binding Camera.Ask}" CommandParameter="Photo"/>
    <Button Content="Video" Command="{Binding Camera.Ask}" CommandParameter="Video"/>
    <Button Content="Either" Command="{Binding Camera.Ask}" CommandParameter="PhotoOrVideo"/>
  </StackPanel>
  <TextBlock Text="{Binding Camera.Status}" TextWrapping="Wrap" AutomationProperties.LiveSetting="Polite"/>
  <Image Source="{Binding Camera.Photo}" Stretch="None" HorizontalAlignment="Left"/>
  <MediaElement Source="{Binding Camera.Film}" Visibility="{Binding Camera.HasFilm}" MaxHeight="200"
                HorizontalAlignment="Left" AreTransportControlsEnabled="True"/>
</StackPanel>
