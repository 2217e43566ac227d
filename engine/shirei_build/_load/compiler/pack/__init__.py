"""From the YAML nodes of a pack and of the shared scripts to the JSON that the engine runs."""
