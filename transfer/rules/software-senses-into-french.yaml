# The software sense of everyday words, into French.
format: 1

rules:
  - {en: "(x / string.n)", fr: "(x / chaîne.n)", mainly: en-fr, cost: -1.3,
     if_en: "(x :ARG1-of (a / empty.adj|invalid.adj|literal.adj))"}
  - {en: "(x / string.n)", fr: "(x / chaîne.n)", mainly: en-fr, cost: -1.3,
     if_en: "(v / return.v|format.v|encode.v :ARG2 x)"}
  - {en: "(x / string.n)", fr: "(x / chaîne.n)", mainly: en-fr, cost: -1.3,
     if_en: "(x :compound (c / text.n|format.n|search.n|query.n))"}
  - {en: "(x / string.n)", fr: "(x / chaîne.n)", mainly: en-fr, cost: -1.3,
     if_en: "(h / value.n :compound x)"}
  - {en: "(x / character.n)", fr: "(x / caractère.n)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1-of (a / invalid.adj|special.adj|numeric.adj))"}
  - {en: "(x / character.n)", fr: "(x / caractère.n)", mainly: en-fr, cost: -1.5,
     if_en: "(v / type.v|enter.v|encode.v :ARG2 x)"}
  - en: "(x / character.n)"
    fr: "(x / caractère.n)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :count n)"
      - "(v / contain.v|exceed.v :ARG2 x)"
  - {en: "(x / file.n)", fr: "(x / fichier.n)", mainly: en-fr, cost: -1,
     if_en: "(v / download.v|upload.v|delete.v|save.v|copy.v|create.v|edit.v|load.v :ARG2 x)"}
  - {en: "(x / file.n)", fr: "(x / fichier.n)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1-of (a / executable.adj|binary.adj|invalid.adj))"}
  - {en: "(x / key.n)", fr: "(x / touche.n)", mainly: en-fr, cost: -1.3,
     if_en: "(v / press.v|hit.v|tap.v :ARG2 x)"}
  - {en: "(x / key.n)", fr: "(x / touche.n)", mainly: en-fr, cost: -1.3,
     if_en: "(x :compound (c / shift.n|arrow.n|function.n))"}
  - {en: "(x / driver.n)", fr: "(x / pilote.n)", mainly: en-fr, cost: -1.5,
     if_en: "(x :compound (c / printer.n|device.n))"}
  - {en: "(x / driver.n)", fr: "(x / pilote.n)", mainly: en-fr, cost: -1.5,
     if_en: "(v / install.v|update.v|download.v :ARG2 x)"}
  - {en: "(x / package.n)", fr: "(x / paquet.n)", mainly: en-fr, cost: -1,
     if_en: "(v / install.v|update.v|download.v|upgrade.v :ARG2 x)"}
  - {en: "(x / field.n)", fr: "(x / champ.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1-of (a / required.adj|mandatory.adj|optional.adj|empty.adj))"}
  - {en: "(x / field.n)", fr: "(x / champ.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :compound (c / text.n|input.n|search.n))"}
  - {en: "(x / entry.n)", fr: "(x / entrée.n)", mainly: en-fr, cost: -1,
     if_en: "(x :compound (c / menu.n|index.n|log.n))"}
  - {en: "(x / path.n)", fr: "(x / chemin.n)", mainly: en-fr, cost: -1,
     if_en: "(x :compound (c / file.n|search.n|directory.n))"}
  - {en: "(x / path.n)", fr: "(x / chemin.n)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1-of (a / absolute.adj|relative.adj|invalid.adj))"}
  - {en: "(x / feature.n)", fr: "(x / fonctionnalité.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1-of (a / deprecated.adj|optional.adj))"}
  - {en: "(x / feature.n)", fr: "(x / fonctionnalité.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / enable.v|disable.v|implement.v|add.v :ARG2 x)"}
  - {en: "(x / feature.n)", fr: "(x / fonctionnalité.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :compound (c / software.n))"}
  - {en: "(x / application.n)", fr: "(x / application.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / install.v|uninstall.v|launch.v|download.v|restart.v|close.v :ARG2 x)"}
  - {en: "(x / argument.n)", fr: "(x / argument.n)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1-of (a / invalid.adj|optional.adj))"}
  - {en: "(x / argument.n)", fr: "(x / argument.n)", mainly: en-fr, cost: -1.5,
     if_en: "(x :compound (c / function.n|keyword.n))"}
  - {en: "(x / command.n)", fr: "(x / commande.n)", mainly: en-fr, cost: -1.3,
     if_en: "(v / run.v|type.v|enter.v|execute.v :ARG2 x)"}
  - {en: "(x / command.n)", fr: "(x / commande.n)", mainly: en-fr, cost: -1.3,
     if_en: "(x :ARG1-of (a / invalid.adj|unknown.adj))"}
  - {en: "(x / table.n)", fr: "(x / tableau.n)", mainly: en-fr, cost: -1.3,
     if_en: "(x :compound (c / data.n))"}
  - {en: "(x / table.n)", fr: "(x / tableau.n)", mainly: en-fr, cost: -1.3,
     if_en: "(c / column.n|row.n :ARG1-of (p / of.prep|in.prep :ARG2 x))"}
  - {en: "(x / row.n)", fr: "(x / ligne.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1-of (p / of.prep|in.prep :ARG2 (t / table.n|spreadsheet.n)))"}
  - {en: "(x / row.n)", fr: "(x / ligne.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / insert.v|delete.v :ARG2 x)"}
  - {en: "(x / setting.n)", fr: "(x / paramètre.n)", mainly: en-fr, cost: -1.3,
     if_en: "(x :number pl)"}
  - {en: "(x / setting.n)", fr: "(x / paramètre.n)", mainly: en-fr, cost: -1.3,
     if_en: "(v / change.v|save.v|reset.v|adjust.v|configure.v :ARG2 x)"}
  - {en: "(x / desktop.n)", fr: "(x / bureau.n)", mainly: en-fr, cost: -1.3,
     if_en: "(p / on.prep :ARG2 x)"}
  - {en: "(x / desktop.n)", fr: "(x / bureau.n)", mainly: en-fr, cost: -1.3,
     if_en: "(h / icon.n :compound x)"}
  - en: "(x :compound (d / default.n :number sg))"
    fr: "(x :ARG1-of (d / par_défaut.adj))"
    mainly: en-fr
    cost: -1.5
