<!-- Shows text, in the styles of the type ramp or with formats of its own. -->
<StackPanel Spacing="12">
  <TextBlock Text="Subtitle"
             Style="{StaticResource SubtitleTextBlockStyle}"/>
  <TextBlock TextWrapping="Wrap" IsTextSelectionEnabled="True">
    Text can be <Bold>bold</Bold>, <Italic>italic</Italic>
    or <Underline>underlined</Underline>, and selected.
  </TextBlock>
  <TextBlock TextTrimming="WordEllipsis" Width="160"
             HorizontalAlignment="Left"
             Text="A line that is too long for its place"/>
</StackPanel>
