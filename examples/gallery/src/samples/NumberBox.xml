<!-- A number, typed, stepped or worked out from a sum. -->
<StackPanel Spacing="12">
  <NumberBox Header="Guests" Value="2" Minimum="1"
             SpinButtonPlacementMode="Inline"/>
  <NumberBox Header="Try 2 * (3 + 4)" AcceptsExpression="True"/>
</StackPanel>
