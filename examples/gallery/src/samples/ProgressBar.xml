<!-- Shows how far a task has come, or that it goes on. ProgressRing does the same in a circle. -->
<StackPanel Spacing="12">
  <Slider x:Name="Done" Header="Done" Value="60"/>
  <ProgressBar Value="{Binding Value, ElementName=Done}"
               AutomationProperties.Name="Copying"/>
  <ProgressBar IsIndeterminate="True"
               AutomationProperties.Name="Waiting"/>
  <ProgressRing IsIndeterminate="False"
                Value="{Binding Value, ElementName=Done}"
                AutomationProperties.Name="Copying"/>
</StackPanel>
