<!-- Symbols and glyphs of Segoe, drawn as open icons, and icons from paths. -->
<StackPanel Orientation="Horizontal" Spacing="16">
  <SymbolIcon Symbol="Home"/>
  <SymbolIcon Symbol="Favorite"/>
  <FontIcon Glyph="&#xE790;" FontSize="32"
            Foreground="{ThemeResource AccentFillColorDefaultBrush}"/>
  <PathIcon Data="M0,0 L20,10 L0,20 Z" VerticalAlignment="Center"/>
</StackPanel>
