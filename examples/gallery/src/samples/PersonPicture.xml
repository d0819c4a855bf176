<!-- A person’s picture or initials. An InfoBadge counts what is new. -->
<StackPanel Orientation="Horizontal" Spacing="16">
  <PersonPicture Initials="XA" Width="64" Height="64"
                 AutomationProperties.Name="Account"/>
  <InfoBadge Value="5" VerticalAlignment="Top"/>
</StackPanel>
