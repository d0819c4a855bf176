<!-- A choice that is on, off or, if it stands for several, mixed. -->
<StackPanel Spacing="12">
  <CheckBox Content="Two states" IsChecked="True"/>
  <CheckBox Content="Three states" IsThreeState="True"
            IsChecked="{x:Null}"/>
</StackPanel>
