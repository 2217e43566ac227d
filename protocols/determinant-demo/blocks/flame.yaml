# yaml-language-server: $schema=../../schema/block.schema.json
id: flame
rows:
  - ask: flame
    source: I:1
    label: {ja: 種火, en: Pilot flame}
    say: {ja: 竜の種火は、ついていますか？, en: "Is the dragon's pilot flame alight?"}
    answers:
      yes: {ja: ついている, en: Alight}
      no: {ja: 消えている, en: Gone out}
    normal: yes
    then:
      yes: next
      no: {determinant: 90-X-1, script: cpr, sign: unresponsive}
