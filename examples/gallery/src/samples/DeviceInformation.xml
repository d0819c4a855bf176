<!-- Lists cameras, microphones and speakers. A browser tells their names once one of them has been allowed. -->
<StackPanel Spacing="12">
  <Button Content="Find devices" Command="{Binding DeviceList.Find}"/>
  <TextBlock Text="{Binding DeviceList.Status}" AutomationProperties.LiveSetting="Polite"/>
  <ItemsControl ItemsSource="{Binding DeviceList.Devices}" DisplayMemberPath="Name"/>
</StackPanel>
