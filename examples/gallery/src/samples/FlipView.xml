<!-- One item at a time, turned by a swipe, the buttons or the arrow keys. -->
<FlipView Height="160" AutomationProperties.Name="Colours">
  <Border Background="Teal" AutomationProperties.Name="Teal"/>
  <Border Background="Coral" AutomationProperties.Name="Coral"/>
</FlipView>
