<!-- Plain text, edited by the browser itself, so IME and spell checking work. -->
<StackPanel Spacing="12">
  <TextBox Header="Name" PlaceholderText="First and last"/>
  <TextBox Header="Notes" AcceptsReturn="True"
           TextWrapping="Wrap"
           Description="It grows as you type."/>
</StackPanel>
