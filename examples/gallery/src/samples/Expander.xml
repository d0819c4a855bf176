<!-- A header that shows and hides more. -->
<StackPanel Spacing="12">
  <Expander Header="Notifications" IsExpanded="True"
            HorizontalAlignment="Stretch"
            HorizontalContentAlignment="Left">
    <CheckBox Content="Play a sound"/>
  </Expander>
  <Expander Header="Opens upwards" ExpandDirection="Up"
            Content="Here"/>
</StackPanel>
