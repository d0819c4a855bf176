<!-- Runs an action. HyperlinkButton looks like a link, and ToggleButton stays down. -->
<StackPanel Spacing="12">
  <Button Content="Standard"/>
  <Button Content="Accent"
          Style="{StaticResource AccentButtonStyle}"/>
  <Button Content="Disabled" IsEnabled="False"/>
  <ToggleButton Content="Toggle" IsChecked="True"/>
  <HyperlinkButton Content="Hyperlink"/>
</StackPanel>
