<!-- A page in a sandboxed frame, which cannot reach the app. Give it a Source. -->
<WebView Height="160" AutomationProperties.Name="Page"/>
