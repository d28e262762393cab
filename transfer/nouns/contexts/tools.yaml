# Senses that the context chooses: tools.
format: 1

nouns:
  blade:
    - {fr: brin, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / grass.n)))"}
    - {fr: pale, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / fan.n|propeller.n))"}
    - fr: pale
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / fan.n|propeller.n)))"
  board:
    - fr: tableau
      mainly: en-fr
      cost: -0.5
      if_en: "(y / write.v|draw.v|copy.v|erase.v|read.v :ARG1-of (p / on.prep|from.prep :ARG2 x))"
    - {fr: tableau, mainly: en-fr, cost: -1.5, if_en: "(y / erase.v|wipe.v :ARG2 x)"}
    - fr: tableau
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / notice.n|message.n|white.n))"
    - fr: conseil
      mainly: en-fr
      cost: -3.5
      if_en: "(y / member.n|chairman.n :ARG1-of (p / of.prep :ARG2 x))"
    - {fr: conseil, mainly: en-fr, cost: -4.5, if_en: "(y / meeting.n|member.n :compound x)"}
    - fr: conseil
      mainly: en-fr
      cost: -5.5
      if_en: "(y / decide.v|approve.v|vote.v|meet.v|reject.v :ARG1 x)"
    - {fr: conseil, mainly: en-fr, cost: -6.5, if_en: "(x :compound (y / school.n))"}
    - {fr: plateau, mainly: en-fr, cost: -7.5, if_en: "(x :compound (y / chess.n|game.n))"}
  box:
    - {fr: carton, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)"}
    - {fr: carton, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef)"}
    - {fr: carton, mainly: fr-en, cost: -0.5, if_fr: "(x :count y)"}
    - {fr: carton, mainly: fr-en, cost: -0.5, if_fr: "(x :poss y)"}
    - {fr: carton, mainly: fr-en, cost: -0.5, if_fr: "(y / dans.prep :ARG2 x)"}
    - {fr: carton, mainly: fr-en, cost: -0.5, if_fr: "(x :compound y)"}
    - {fr: carton, mainly: fr-en, cost: -0.5, if_fr: "(x :quant (y / ce.det))"}
  card:
    - {fr: carton, mainly: fr-en, cost: -1.2, if_fr: "(y / rouge.adj|jaune.adj :ARG1 x)"}
    - {fr: carton, mainly: fr-en, cost: -1.2, if_fr: "(x :compound (y / invitation.n))"}
    - fr: carton
      mainly: fr-en
      cost: -1.2
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / invitation.n)))"
  crack:
    - fr: fente
      mainly: en-fr
      cost: -0.5
      if_en: "(y / peek.v|look.v|slip.v|see.v :ARG1-of (p / through.prep :ARG2 x))"
    - fr: fente
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / door.n|fence.n)))"
    - {fr: craquement, mainly: en-fr, cost: -2.5, if_en: "(y / hear.v :ARG2 x)"}
    - {fr: craquement, mainly: en-fr, cost: -3.5, if_en: "(y / loud.adj :ARG1 x)"}
    - fr: coup
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / thunder.n|whip.n)))"
  drill:
    - fr: exercice
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / fire.n|emergency.n|safety.n|evacuation.n))"
    - {fr: routine, mainly: en-fr, cost: -1.5, if_en: ["(y1 / know.v :ARG2 x)", "(x :det def)"]}
  hit:
    - fr: tube
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / chanter.v|jouer.v|écouter.v|enregistrer.v :ARG2 x)"
    - {fr: tube, mainly: fr-en, cost: -0.5, if_fr: "(y / vieux.adj|dernier.adj|grand.adj :ARG1 x)"}
    - fr: tube
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / été.n|année.n)))"
  lead:
    - fr: tête
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / take.v|keep.v|lose.v :ARG2 x)", "(x :det def)"]
    - {fr: tête, mainly: en-fr, cost: -1.5, if_en: ["(y1 / in.prep :ARG2 x)", "(x :det def)"]}
    - fr: piste
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / have.v|follow.v|find.v|get.v :ARG2 x)", "(x :det indef)"]
    - {fr: piste, mainly: en-fr, cost: -3.5, if_en: "(x :number pl)"}
    - {fr: piste, mainly: en-fr, cost: -4.5, if_en: "(y / new.adj|promising.adj|good.adj :ARG1 x)"}
    - {fr: avance, mainly: en-fr, cost: -5.5, if_en: "(x :measure y)"}
    - fr: avance
      mainly: en-fr
      cost: -6.5
      if_en: "(y / big.adj|comfortable.adj|narrow.adj :ARG1 x)"
    - {fr: mine, mainly: en-fr, cost: -7.5, if_en: "(x :compound (y / pencil.n))"}
    - {fr: exemple, mainly: en-fr, cost: -8.5, if_en: ["(y1 / follow.v :ARG2 x)", "(x :poss y)"]}
  line: {fr: fil, mainly: fr-en, cost: -0.5, if_fr: "(y / bout.n :ARG1-of (p / de.prep :ARG2 x))"}
  material:
    - fr: tissu
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / for.prep :ARG2 (y / dress.n|curtain.n|skirt.n|shirt.n)))"
    - {fr: tissu, mainly: en-fr, cost: -1.5, if_en: "(y / soft.adj|silky.adj :ARG1 x)"}
    - fr: tissu
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / dress.n|coat.n|suit.n)))"
    - fr: matériel
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / teaching.n|reading.n|course.n|study.n))"
    - {fr: matériel, mainly: en-fr, cost: -4.5, if_en: "(y / educational.adj :ARG1 x)"}
  patch:
    - {fr: plaque, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / glace.n|verglas.n))"}
    - fr: plaque
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / glace.n|verglas.n)))"
  pipe:
    - {fr: pipe, mainly: en-fr, cost: -0.5, if_en: "(y / smoke.v|light.v|fill.v :ARG2 x)"}
    - {fr: pipe, mainly: en-fr, cost: -1.5, if_en: "(y / tobacco.n|smoker.n :compound x)"}
    - {fr: pipe, mainly: en-fr, cost: -2.5, if_en: "(x :poss y :number sg)"}
  scale:
    - {fr: balance, mainly: en-fr, cost: -0.5, if_en: "(y / step_on.v|tip.v :ARG2 x)"}
    - fr: balance
      mainly: en-fr
      cost: -1.5
      if_en: "(y / step.v|weigh.v|stand.v|put.v|get.v :ARG1-of (p / on.prep :ARG2 x))"
    - {fr: balance, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / kitchen.n))"}
    - {fr: écaille, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / fish.n))"}
    - fr: écaille
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / fish.n|snake.n|dragon.n)))"
    - {fr: gamme, mainly: en-fr, cost: -5.5, if_en: "(y / play.v|practice.v :ARG2 x)"}
    - {fr: gamme, mainly: en-fr, cost: -6.5, if_en: "(y / major.adj|minor.adj :ARG1 x)"}
  sheet:
    - {fr: plaque, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / métal.n|verre.n|acier.n))"}
    - fr: plaque
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / métal.n|verre.n|acier.n)))"
  string:
    - fr: corde
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / guitar.n|violin.n|piano.n|bow.n))"
    - fr: corde
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / guitar.n|violin.n|bow.n)))"
    - {fr: corde, mainly: en-fr, cost: -2.5, if_en: "(y / instrument.n|quartet.n :compound x)"}
    - fr: série
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / murder.n|failure.n|robbery.n|success.n|\
        victory.n|accident.n|defeat.n)))"
    - fr: chaîne
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / character.n)))"
    - fr: collier
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / pearl.n|bead.n)))"
  thread:
    - fr: fil
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / soie.n|coton.n|laine.n|conversation.n|histoire.n|pensée.n))"
    - fr: fil
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / soie.n|coton.n|laine.n|conversation.n|\
        histoire.n|pensée.n)))"
    - {fr: fil, mainly: fr-en, cost: -0.5, if_fr: "(y / perdre.v|enfiler.v :ARG2 x)"}
    - fr: fil
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / blanc.adj|noir.adj :ARG1 x)"
      unless_fr: "(y2 / couper.v :ARG2 x)"
  wire:
    - {fr: fil, mainly: fr-en, cost: -0.5, if_fr: "(y / électrique.adj|rouge.adj|bleu.adj :ARG1 x)"}
    - {fr: fil, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / fer.n|cuivre.n|téléphone.n))"}
    - fr: fil
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / fer.n|cuivre.n|téléphone.n)))"
    - fr: fil
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / couper.v|brancher.v|connecter.v|toucher.v|relier.v :ARG2 x)"
    - {fr: fil, mainly: fr-en, cost: -0.5, if_fr: "(y / sans.prep :ARG2 x)"}
