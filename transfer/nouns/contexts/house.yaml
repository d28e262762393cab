# Senses that the context chooses: house.
format: 1

nouns:
  alarm clock:
    - fr: réveil
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / régler.v|mettre.v|entendre.v|éteindre.v :ARG2 x)"
    - {fr: réveil, mainly: fr-en, cost: -0.5, if_fr: "(y / sonner.v :ARG1 x)"}
  awakening:
    - fr: réveil
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / brutal.adj|difficile.adj|dur.adj :ARG1 x)"
  blister:
    - fr: ampoule
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / à.prep|sur.prep|sous.prep :ARG2 (y / pied.n|main.n|talon.n|doigt.n|\
        orteil.n)))"
    - {fr: ampoule, mainly: fr-en, cost: -0.5, if_fr: "(y / percer.v :ARG2 x)"}
    - fr: ampoule
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / avoir.v|attraper.v :ARG2 x)", "(x :number pl)"]
  can:
    - fr: canette
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / beer.n|soda.n|coke.n|cola.n|juice.n)))"
    - fr: canette
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / beer.n|soda.n|aluminum.n|coke.n))"
    - {fr: canette, mainly: en-fr, cost: -2.5, if_en: "(y / empty.adj :ARG1 x)"}
    - fr: boîte
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / tomato.n|tuna.n|bean.n|soup.n|food.n|sardine.n|\
        peach.n|pea.n|corn.n)))"
    - {fr: pot, mainly: en-fr, cost: -4.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / paint.n)))"}
  chimney:
    - fr: cheminée
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / sortir.v|descendre.v|s'échapper.v :ARG1-of (p / de.prep|par.prep :ARG2 x))"
  fireplace:
    - fr: cheminée
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / près_de.prep|devant.prep|à_côté_de.prep|sur.prep|autour_de.prep :ARG2 x)"
    - fr: cheminée
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / dans.prep :ARG2 (y / salon.n)))"
    - fr: cheminée
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / brûler.v|allumer.v|jeter.v|mettre.v :ARG1-of (p / dans.prep :ARG2 x))"
    - {fr: cheminée, mainly: fr-en, cost: -0.5, if_fr: "(y / feu.n|manteau.n :compound x)"}
    - fr: cheminée
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / feu.n|manteau.n :ARG1-of (p / de.prep :ARG2 x))"
  flat:
    - fr: crevaison
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / have.v|get.v|fix.v|change.v|repair.v :ARG2 x)", "(x :det indef)"]
      unless_en: ["(x :ARG1-of (y3 / *.adj))", "(x :ARG1-of (y4 / *.prep))"]
  handful:
    - fr: poignée
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / gens.n|personne.n|sable.n|riz.n|cacahuète.n|pièce.n|terre.n|\
        bonbon.n|sel.n|étudiant.n|homme.n|jour.n))"
    - fr: poignée
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / gens.n|personne.n|sable.n|riz.n|cacahuète.n|\
        pièce.n|terre.n|bonbon.n|sel.n|étudiant.n|homme.n|jour.n)))"
    - fr: poignée
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :det indef :compound y1)"
      unless_fr:
        - "(x :compound (y3 / porte.n|valise.n|tiroir.n|fenêtre.n))"
        - "(x :ARG1-of (p3 / de.prep :ARG2 (y3 / porte.n|valise.n|tiroir.n|fenêtre.n)))"
    - fr: poignée
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (y1 / de.prep))", "(x :det indef)"]
      unless_fr:
        - "(x :compound (y3 / porte.n|valise.n|tiroir.n|fenêtre.n))"
        - "(x :ARG1-of (p3 / de.prep :ARG2 (y3 / porte.n|valise.n|tiroir.n|fenêtre.n)))"
  heater:
    - {fr: chauffage, mainly: fr-en, cost: -0.5, if_fr: "(y / électrique.adj|portatif.adj :ARG1 x)"}
  household:
    - {fr: ménage, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)"}
    - {fr: ménage, mainly: fr-en, cost: -0.5, if_fr: "(x :count y)"}
    - {fr: ménage, mainly: fr-en, cost: -0.5, if_fr: "(y / moyen.adj :ARG1 x)"}
  pot:
    - fr: casserole
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / soup.n|water.n|stew.n|rice.n|spaghetti.n)))"
    - {fr: casserole, mainly: en-fr, cost: -1.5, if_en: "(y / on.prep :ARG2 x)"}
    - {fr: casserole, mainly: en-fr, cost: -2.5, if_en: "(y / stir.v :ARG2 x)"}
    - {fr: casserole, mainly: en-fr, cost: -3.5, if_en: "(c :op1 x :op2 (y / pan.n))"}
    - {fr: casserole, mainly: en-fr, cost: -4.5, if_en: "(y / boil.v :ARG1 x)"}
    - fr: théière
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / tea.n)))"
    - fr: cafetière
      mainly: en-fr
      cost: -6.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / coffee.n)))"
  sink:
    - {fr: lavabo, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / bathroom.n))"}
    - fr: lavabo
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / bathroom.n)))"
  stove:
    - fr: poêle
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / à.prep :ARG2 (y / bois.n|charbon.n)))"
  trash:
    - fr: poubelle
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / sortir.v|descendre.v :ARG2 x)", "(x :number sg)"]
    - fr: poubelle
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / à.prep :ARG2 x)", "(x :number sg :det def)"]

rules:
  - en: "(x / trash.n :number sg)"
    fr: "(x / poubelle.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / sortir.v|descendre.v|vider.v|ramasser.v :ARG2 x)"
  - en: "(x / trash.n :number sg :det mass)"
    fr: "(x / poubelle.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / sortir.v|descendre.v|vider.v|ramasser.v :ARG2 x)"
  - en: "(x / age.n :number pl)"
    fr: "(x / lustre.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / depuis.prep|il_y_a.prep :ARG2 x)"
  - en: "(x / age.n :number pl)"
    fr: "(x / lustre.n :number pl)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / faire.v :ARG2 x)"
