<!-- Something small that opens beside its button, and closes on a press outside. -->
<StackPanel Spacing="12">
  <Button Content="Empty the basket">
    <Button.Flyout>
      <Flyout>
        <StackPanel Spacing="12">
          <TextBlock Text="All of it will go."/>
          <Button Content="Yes, empty it"/>
        </StackPanel>
      </Flyout>
    </Button.Flyout>
  </Button>
</StackPanel>
