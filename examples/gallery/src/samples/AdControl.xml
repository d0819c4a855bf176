<!-- A banner from the provider that the app gives to setAdProvider. With none, it stays empty and asks for nothing. -->
<StackPanel xmlns:ads="using:Microsoft.Advertising.WinRT.UI" Spacing="12">
  <ads:AdControl x:Name="Banner" AdUnitId="gallery" Keywords="shapes" Width="280" Height="100" HorizontalAlignment="Left"/>
  <Button Content="Next ad" Command="{Binding RefreshAd}" CommandParameter="{Binding ElementName=Banner}"/>
</StackPanel>
