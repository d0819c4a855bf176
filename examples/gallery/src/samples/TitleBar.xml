<!-- The strip at the top of an app, here on the colour of Mica. -->
<Grid VerticalAlignment="Top">
  <SystemBackdropElement CornerRadius="8">
    <SystemBackdropElement.SystemBackdrop>
      <MicaBackdrop Kind="BaseAlt"/>
    </SystemBackdropElement.SystemBackdrop>
  </SystemBackdropElement>
  <TitleBar Title="Notes" Subtitle="Preview" IsBackButtonVisible="True" IsPaneToggleButtonVisible="True">
    <TitleBar.IconSource>
      <SymbolIconSource Symbol="Edit"/>
    </TitleBar.IconSource>
    <TitleBar.RightHeader>
      <PersonPicture Width="30" Height="30" Initials="AB"/>
    </TitleBar.RightHeader>
  </TitleBar>
</Grid>
