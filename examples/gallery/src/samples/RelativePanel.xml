<!-- Places elements by their neighbours. -->
<RelativePanel>
  <Border x:Name="First" Width="80" Height="50"
          Background="SteelBlue"/>
  <Border x:Name="Second" Width="50" Height="50" Margin="8,0"
          Background="Goldenrod" RelativePanel.RightOf="First"/>
  <Border Height="30" Margin="0,8" Background="SeaGreen"
          RelativePanel.Below="First"
          RelativePanel.AlignLeftWith="First"
          RelativePanel.AlignRightWithPanel="True"/>
</RelativePanel>
