<!-- A setting that takes effect at once. -->
<StackPanel Spacing="12">
  <ToggleSwitch x:Name="Work" Header="Download" IsOn="True"
                OnContent="Running" OffContent="Stopped"/>
  <ProgressRing IsActive="{Binding IsOn, ElementName=Work}"
                HorizontalAlignment="Left"
                AutomationProperties.Name="Downloading"/>
</StackPanel>
