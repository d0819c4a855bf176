<!-- A few words that show when the pointer rests on an element, or the keyboard reaches it. -->
<StackPanel Spacing="12">
  <Button Content="Rest here"
          ToolTipService.ToolTip="This is the tool tip."/>
</StackPanel>
