<!-- A list of tiles that wrap. -->
<GridView Height="220" AutomationProperties.Name="Colours">
  <GridView.ItemTemplate>
    <DataTemplate>
      <StackPanel Padding="6" Spacing="4">
        <Border Width="72" Height="56" CornerRadius="4"
                Background="{Binding}"/>
        <TextBlock Text="{Binding}"/>
      </StackPanel>
    </DataTemplate>
  </GridView.ItemTemplate>
  <x:String>Teal</x:String>
  <x:String>Gold</x:String>
  <x:String>Coral</x:String>
  <x:String>Orchid</x:String>
  <x:String>Olive</x:String>
  <x:String>Navy</x:String>
</GridView>
