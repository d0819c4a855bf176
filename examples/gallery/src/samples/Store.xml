<!-- A trial, a durable add-on and a consumable, from xamlet/store. The provider here takes no money. -->
<StackPanel DataContext="{Binding Shop}" Spacing="12">
  <TextBlock Text="{Binding Status}" Style="{StaticResource BodyStrongTextBlockStyle}"/>
  <Button Content="Buy the app" Command="{Binding Buy}"/>
  <Button Content="Buy the night theme" Command="{Binding Buy}" CommandParameter="night"/>
  <ToggleSwitch Header="Night theme" IsEnabled="{Binding Night.IsActive}"/>
  <Button Content="Buy 10 coins" Command="{Binding Buy}" CommandParameter="coins"/>
  <StackPanel Orientation="Horizontal" Spacing="8">
    <Button Content="Spend 3" Command="{Binding Spend}"/>
    <Button Content="Repeat that report" Command="{Binding Report}"/>
  </StackPanel>
  <TextBlock>Coins: <Run Text="{Binding Coins}"/></TextBlock>
  <TextBlock Text="{Binding Outcome}" AutomationProperties.LiveSetting="Polite"/>
  <TextBlock Text="{Binding Receipt}" TextWrapping="Wrap" FontSize="12"/>
</StackPanel>
