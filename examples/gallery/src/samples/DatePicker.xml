<!-- A date, in the order and the words of the user’s language. TimePicker picks a time of day. -->
<StackPanel Spacing="12">
  <DatePicker Header="Arrival"/>
  <TimePicker Header="Check in"/>
</StackPanel>
