"""From YAML to compiled packs, reporting every problem on the way."""
