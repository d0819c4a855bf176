<!-- A number of stars. -->
<StackPanel Spacing="12">
  <RatingControl Value="3" Caption="312 ratings"
                 AutomationProperties.Name="Rating"/>
</StackPanel>
