<!-- Custom events, feedback and an experiment's variables, from xamlet/store. The provider here sends nothing. -->
<StackPanel Spacing="12">
  <Button Content="{Binding Engagement.Caption}" Command="{Binding Engagement.Subscribe}" Style="{StaticResource AccentButtonStyle}"/>
  <Button Content="Fetch another variation" Command="{Binding Engagement.Refresh}"/>
  <Button Content="Give feedback" Command="{Binding Engagement.Feedback}"/>
  <ItemsControl ItemsSource="{Binding Engagement.Heard}">
    <ItemsControl.ItemTemplate>
      <DataTemplate>
        <TextBlock Text="{Binding}" TextWrapping="Wrap"/>
      </DataTemplate>
    </ItemsControl.ItemTemplate>
  </ItemsControl>
</StackPanel>
