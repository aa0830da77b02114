"""An invented group to look around in."""
