<!-- Type any XAML, and see it as you type. The markup on every other page can be edited too. -->
<StackPanel Spacing="12">
  <TextBox x:Name="Words" Header="Words" Text="Hello, XAML"/>
  <Slider x:Name="Size" Header="Size"
          Minimum="12" Maximum="48" Value="28"/>
  <TextBlock Text="{Binding Text, ElementName=Words}"
             FontSize="{Binding Value, ElementName=Size}"
             TextWrapping="Wrap"/>
</StackPanel>
