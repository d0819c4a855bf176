<!-- A group of radio buttons with one header and one tab stop. -->
<RadioButtons Header="Size" SelectedIndex="1" MaxColumns="3">
  <x:String>Small</x:String>
  <x:String>Medium</x:String>
  <x:String>Large</x:String>
</RadioButtons>
