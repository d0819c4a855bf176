<!-- A button with more choices beside it. A DropDownButton has only the choices. -->
<StackPanel Spacing="12">
  <SplitButton Content="Send">
    <SplitButton.Flyout>
      <MenuFlyout>
        <MenuFlyoutItem Text="Now"/>
        <MenuFlyoutItem Text="Tomorrow"/>
      </MenuFlyout>
    </SplitButton.Flyout>
  </SplitButton>
  <DropDownButton Content="Remind me">
    <DropDownButton.Flyout>
      <MenuFlyout>
        <MenuFlyoutItem Text="Now"/>
        <MenuFlyoutItem Text="Tomorrow"/>
      </MenuFlyout>
    </DropDownButton.Flyout>
  </DropDownButton>
</StackPanel>
