<!-- A row of commands. Those that do not fit go into its menu. -->
<CommandBar DefaultLabelPosition="Right">
  <AppBarButton Icon="Add" Label="Add"/>
  <AppBarButton Icon="Edit" Label="Edit"/>
  <AppBarSeparator/>
  <AppBarToggleButton Icon="Favorite" Label="Favourite"/>
  <CommandBar.SecondaryCommands>
    <AppBarButton Icon="Setting" Label="Settings"/>
  </CommandBar.SecondaryCommands>
</CommandBar>
