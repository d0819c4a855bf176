<!-- Custom events, feedback and an experiment's variables, from xamlet/store. The provider here sends nothing. -->
<StackPanel DataContext="{Binding Engagement}" Spacing="12">
  <Button Content="{Binding Caption}" Command="{Binding Subscribe}" Style="{StaticResource AccentButtonStyle}"/>
  <Button Content="Fetch another variation" Command="{Binding Refresh}"/>
  <Button Content="Give feedback" Command="{Binding Feedback}"/>
  <ItemsControl ItemsSource="{Binding Heard}">
    <ItemsControl.ItemTemplate>
      <DataTemplate>
        <TextBlock Text="{Binding}" TextWrapping="Wrap"/>
      </DataTemplate>
    </ItemsControl.ItemTemplate>
  </ItemsControl>
</StackPanel>
