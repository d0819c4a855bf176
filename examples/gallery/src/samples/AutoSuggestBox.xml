<!-- A text box that offers suggestions, which code supplies as the user types. -->
<StackPanel Spacing="12">
  <AutoSuggestBox Header="Fruit" QueryIcon="Find">
    <x:String>Apple</x:String>
    <x:String>Banana</x:String>
    <x:String>Cherry</x:String>
  </AutoSuggestBox>
</StackPanel>
