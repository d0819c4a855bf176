<!-- A secret, which shows only while its button is held. -->
<StackPanel Spacing="12">
  <PasswordBox Header="Password"/>
</StackPanel>
