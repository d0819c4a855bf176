<!-- A short list to choose from. -->
<ListBox SelectedIndex="1" AutomationProperties.Name="Fruit">
  <x:String>Apple</x:String>
  <x:String>Banana</x:String>
  <x:String>Cherry</x:String>
</ListBox>
