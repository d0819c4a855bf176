<!-- Draw with a pen, a finger or the mouse. Click the active pen for its colours. Drag the ruler, and turn it with the wheel or two fingers. -->
<StackPanel Spacing="8"
            xmlns:i="using:Microsoft.Xaml.Interactivity"
            xmlns:core="using:Microsoft.Xaml.Interactions.Core">
  <InkToolbar TargetInkCanvas="{Binding ElementName=Sheet}">
    <InkToolbarCustomToolButton ToolTipService.ToolTip="Lasso">
      <FontIcon Glyph="&#xF408;"/>
    </InkToolbarCustomToolButton>
  </InkToolbar>
  <Border Height="320" Background="White" BorderThickness="1" CornerRadius="4"
          BorderBrush="{ThemeResource ControlStrongStrokeColorDefaultBrush}">
    <InkCanvas x:Name="Sheet" AutomationProperties.Name="Drawing">
      <i:Interaction.Behaviors>
        <core:EventTriggerBehavior EventName="Loaded">
          <core:InvokeCommandAction Command="{Binding Ink.Attach}" CommandParameter="{Binding ElementName=Sheet}"/>
        </core:EventTriggerBehavior>
      </i:Interaction.Behaviors>
    </InkCanvas>
  </Border>
  <CommandBar DefaultLabelPosition="Right" HorizontalAlignment="Left">
    <AppBarButton Icon="Find" Label="Recognise" Command="{Binding Ink.Recognize}"/>
    <AppBarButton Icon="Delete" Label="Delete selected" Command="{Binding Ink.DeleteSelected}"/>
    <AppBarButton Icon="Save" Label="Save" Command="{Binding Ink.Save}"/>
    <AppBarButton Icon="OpenFile" Label="Open" Command="{Binding Ink.Open}"/>
  </CommandBar>
  <TextBlock Text="{Binding Ink.Status}" TextWrapping="Wrap" AutomationProperties.LiveSetting="Polite"/>
</StackPanel>
