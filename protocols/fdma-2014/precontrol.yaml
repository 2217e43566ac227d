# yaml-language-server: $schema=../schema/precontrol.schema.json
# The rest is that of fdma-v3, which this pack extends.
findings:
  from_nurse_line: []
