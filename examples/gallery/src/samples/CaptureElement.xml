<!-- The preview of a MediaCapture, which takes photos and records from the camera that you choose. -->
<StackPanel Spacing="12">
  <Grid ColumnDefinitions="*,Auto" ColumnSpacing="8">
    <ComboBox x:Name="Choice" ItemsSource="{Binding Camera.Cameras}" PlaceholderText="The default camera"
              HorizontalAlignment="Stretch" AutomationProperties.Name="Camera"/>
    <Button Grid.Column="1" Content="Start" Command="{Binding Camera.Start}"
            CommandParameter="{Binding SelectedItem, ElementName=Choice}"/>
  </Grid>
  <Border Height="200" Background="Black" CornerRadius="8">
    <CaptureElement Source="{Binding Camera.Capture}"/>
  </Border>
  <StackPanel Orientation="Horizontal" Spacing="8">
    <Button Content="Take a photo" Command="{Binding Camera.TakePhoto}"/>
    <Button Content="{Binding Camera.RecordLabel}" Command="{Binding Camera.Record}"/>
  </StackPanel>
  <TextBlock Text="{Binding Camera.Status}" TextWrapping="Wrap" AutomationProperties.LiveSetting="Polite"/>
  <Image Source="{Binding Camera.Photo}" MaxHeight="160" HorizontalAlignment="Left"/>
  <MediaElement Source="{Binding Camera.Film}" Visibility="{Binding Camera.HasFilm}" MaxHeight="160"
                HorizontalAlignment="Left" AreTransportControlsEnabled="True"/>
</StackPanel>
