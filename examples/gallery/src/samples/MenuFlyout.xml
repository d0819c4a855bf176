<!-- A menu of commands, from a button or a right click. -->
<StackPanel Spacing="12">
  <Button Content="Options">
    <Button.Flyout>
      <MenuFlyout>
        <MenuFlyoutItem Text="Copy" Icon="Copy"/>
        <ToggleMenuFlyoutItem Text="Repeat" IsChecked="True"/>
        <MenuFlyoutSeparator/>
        <MenuFlyoutSubItem Text="Sort by">
          <RadioMenuFlyoutItem Text="Name" IsChecked="True"/>
          <RadioMenuFlyoutItem Text="Date"/>
        </MenuFlyoutSubItem>
      </MenuFlyout>
    </Button.Flyout>
  </Button>
</StackPanel>
