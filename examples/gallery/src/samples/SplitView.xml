<!-- A pane beside or over the content. -->
<StackPanel Spacing="12">
  <ToggleSwitch x:Name="Open" Header="Pane" IsOn="True"/>
  <SplitView Height="120" DisplayMode="CompactInline"
             OpenPaneLength="140"
             PaneBackground="{ThemeResource ControlAltFillColorQuarternaryBrush}"
             IsPaneOpen="{Binding IsOn, ElementName=Open}">
    <SplitView.Pane>
      <SymbolIcon Symbol="Home" Margin="14"
                  HorizontalAlignment="Left" VerticalAlignment="Top"/>
    </SplitView.Pane>
    <TextBlock Text="Content" Margin="12"/>
  </SplitView>
</StackPanel>
