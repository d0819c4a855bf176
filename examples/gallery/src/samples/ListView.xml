<!-- A list with selection. It makes only the rows that show, so a million items cost no more than a screenful. -->
<ListView Height="220" SelectionMode="Multiple"
          AutomationProperties.Name="Fruit">
  <x:String>Apple</x:String>
  <x:String>Banana</x:String>
  <x:String>Cherry</x:String>
  <x:String>Damson</x:String>
  <x:String>Elderberry</x:String>
  <x:String>Fig</x:String>
  <x:String>Grape</x:String>
</ListView>
