<!-- WinUI 3's newer control for scrolling. Hold Ctrl and turn the wheel, or pinch, to zoom. -->
<ScrollView Height="140" ContentOrientation="Both" ZoomMode="Enabled">
  <Ellipse Width="700" Height="400" Fill="SteelBlue"/>
</ScrollView>
