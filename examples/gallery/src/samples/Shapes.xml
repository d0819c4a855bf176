<!-- Ellipses, rectangles and paths, with solid and gradient brushes. -->
<StackPanel Orientation="Horizontal" Spacing="16" Height="64">
  <Ellipse Width="64" Height="64">
    <Ellipse.Fill>
      <LinearGradientBrush>
        <GradientStop Color="Gold"/>
        <GradientStop Color="Crimson" Offset="1"/>
      </LinearGradientBrush>
    </Ellipse.Fill>
  </Ellipse>
  <Rectangle Width="64" RadiusX="12" RadiusY="12"
             Stroke="SteelBlue" StrokeThickness="3"
             StrokeDashArray="2 1"/>
  <Path Data="M0,60 C20,-20 50,100 70,4"
        Stroke="SeaGreen" StrokeThickness="4"/>
</StackPanel>
