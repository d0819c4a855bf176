<!-- A message about the state of the app. -->
<StackPanel Spacing="12">
  <InfoBar IsOpen="True" Severity="Success"
           Title="Saved" Message="Nothing is left to do."/>
  <InfoBar IsOpen="True" Severity="Warning" IsClosable="False"
           Title="Offline" Message="Changes are kept here.">
    <InfoBar.ActionButton>
      <Button Content="Try again"/>
    </InfoBar.ActionButton>
  </InfoBar>
</StackPanel>
