# Senses that the context chooses: music.
format: 1

nouns:
  band:
    - fr: bande
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / thief.n|robber.n|outlaw.n|rebel.n|pirate.n|\
        brother.n)))"
    - {fr: bande, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / frequency.n))"}
    - {fr: fanfare, mainly: en-fr, cost: -2.5, if_en: "(y / military.adj :ARG1 x)"}
    - {fr: fanfare, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / school.n))"}
  record:
    - fr: disque
      mainly: en-fr
      cost: -0.5
      if_en: "(y / listen.v|play.v|buy.v|release.v|collect.v|put_on.v|sell.v|make.v|borrow.v|\
        lend.v :ARG2 x)"
    - {fr: disque, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / jazz.n|rock.n))"}
    - fr: disque
      mainly: en-fr
      cost: -2.5
      if_en: "(y / store.n|shop.n|collection.n|company.n|label.n :compound x)"
    - fr: dossier
      mainly: en-fr
      cost: -3.5
      if_en: "(y / medical.adj|dental.adj|academic.adj|clean.adj :ARG1 x)"
    - fr: dossier
      mainly: en-fr
      cost: -4.5
      if_en: "(x :compound (y / school.n|hospital.n|police.n|employment.n))"
    - {fr: trace, mainly: en-fr, cost: -5.5, if_en: "(y / keep.v :ARG2 x)"}
    - fr: trace
      mainly: en-fr
      cost: -6.5
      if_en: ["(x :quant (y / no.det|any.det))", "(y1 / there_be.v|find.v|have.v :ARG2 x)"]
    - {fr: registre, mainly: en-fr, cost: -7.5, if_en: "(y / public.adj|official.adj :ARG1 x)"}
    - fr: disque
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / écouter.v|acheter.v|enregistrer.v|collectionner.v|passer.v|mettre.v :ARG2 x)"
  tape:
    - fr: ruban adhésif
      mainly: en-fr
      cost: -0.5
      if_en: "(x :det mass)"
      unless_en: "(y2 / on.prep :ARG2 x)"
    - fr: ruban adhésif
      mainly: en-fr
      cost: -1.5
      if_en: "(y / roll.n|piece.n :ARG1-of (p / of.prep :ARG2 x))"

rules:
  - en: "(x / record.n :number pl)"
    fr: "(x / archive.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / historical.adj|old.adj|ancient.adj :ARG1 x)"
