<!-- A trial, a durable add-on and a consumable, from xamlet/store. The provider here takes no money. -->
<StackPanel Spacing="12">
  <TextBlock Text="{Binding Shop.Status}" Style="{StaticResource BodyStrongTextBlockStyle}"/>
  <Button Content="Buy the app" Command="{Binding Shop.Buy}"/>
  <Button Content="Buy the night theme" Command="{Binding Shop.Buy}" CommandParameter="night"/>
  <ToggleSwitch Header="Night theme" IsEnabled="{Binding Shop.Night.IsActive}"/>
  <Button Content="Buy 10 coins" Command="{Binding Shop.Buy}" CommandParameter="coins"/>
  <StackPanel Orientation="Horizontal" Spacing="8">
    <Button Content="Spend 3" Command="{Binding Shop.Spend}"/>
    <Button Content="Repeat that report" Command="{Binding Shop.Report}"/>
  </StackPanel>
  <TextBlock>Coins: <Run Text="{Binding Shop.Coins}"/></TextBlock>
  <TextBlock Text="{Binding Shop.Outcome}" AutomationProperties.LiveSetting="Polite"/>
  <TextBlock Text="{Binding Shop.Receipt}" TextWrapping="Wrap" FontSize="12"/>
</StackPanel>
