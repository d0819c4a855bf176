<!-- Rows and columns: fixed, as large as their content, or sharing what is left. -->
<Grid ColumnDefinitions="Auto,*,2*" RowDefinitions="60,40"
      ColumnSpacing="8" RowSpacing="8">
  <Border Background="SteelBlue" Width="60"/>
  <Border Background="Goldenrod" Grid.Column="1"/>
  <Border Background="SeaGreen" Grid.Column="2"/>
  <Border Background="IndianRed" Grid.Row="1"
          Grid.ColumnSpan="3"/>
</Grid>
