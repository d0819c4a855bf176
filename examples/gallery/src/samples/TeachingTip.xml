<!-- A note that points something out, and stays until it is closed. -->
<StackPanel Spacing="12">
  <ToggleButton x:Name="Show" Content="Show a tip"/>
  <TeachingTip Title="Saved for you" Subtitle="There is no need to save."
               Target="{x:Bind Show}"
               IsOpen="{Binding IsChecked, ElementName=Show, Mode=TwoWay}"/>
</StackPanel>
