<!-- Menus along the top of a window. -->
<MenuBar>
  <MenuBarItem Title="File">
    <MenuFlyoutItem Text="New"/>
    <MenuFlyoutItem Text="Open"/>
  </MenuBarItem>
  <MenuBarItem Title="Edit">
    <MenuFlyoutItem Text="Undo"/>
  </MenuBarItem>
</MenuBar>
