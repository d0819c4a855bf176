<!-- Plays a video or a sound. Give it a Source. -->
<MediaPlayerElement Height="200"
                    AreTransportControlsEnabled="True"
                    AutomationProperties.Name="Film"/>
