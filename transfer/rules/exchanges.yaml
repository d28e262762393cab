# What one changes for another of its kind is plural in English: "changer de train".
format: 1

rules:
  - en: "(x / change.v :ARG2 (y :det indef :number pl))"
    fr: "(x / changer_de.v :ARG2 (y :det none :number sg))"
    mainly: fr-en
    cost: -0.6
    if_fr: "(y / voiture.n|train.n|avion.n|bus.n|école.n|chambre.n|siège.n|équipe.n|médecin.n)"
