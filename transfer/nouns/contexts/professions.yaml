# Senses that the context chooses: professions.
format: 1

nouns:
  factor:
    - fr: facteur
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / important.adj|décisif.adj|principal.adj|essentiel.adj|majeur.adj|humain.adj|\
        commun.adj|externe.adj|économique.adj|autre.adj|nombreux.adj|divers.adj :ARG1 x)"
    - {fr: facteur, mainly: fr-en, cost: -0.5, if_fr: "(x :compound y)"}
    - fr: facteur
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :number pl)"
      unless_fr: "(y2 / mordre.v :ARG2 x)"
  officer:
    - {fr: agent, mainly: en-fr, cost: -0.5, if_en: "(y :vocative x)"}
    - fr: agent
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / traffic.n|security.n|immigration.n))"
    - {fr: agent, mainly: en-fr, cost: -2.5, if_en: "(y / arrest.v|stop.v|pull_over.v :ARG1 x)"}
