<!-- One choice of a few. The arrow keys move within a group. -->
<StackPanel>
  <RadioButton Content="Small"/>
  <RadioButton Content="Medium" IsChecked="True"/>
  <RadioButton Content="Large"/>
</StackPanel>
