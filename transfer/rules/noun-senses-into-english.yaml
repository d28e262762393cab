# Nouns in the senses that a verb or a modifier calls for, into English.
format: 1

rules:
  - {en: "(x / chance.n)", fr: "(x / chance.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (a / seul.adj|dernier.adj|unique.adj|deuxième.adj|second.adj))"}
  - en: "(x / chance.n)"
    fr: "(x / chance.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :poss z)"
      - "(v / être.v :ARG2 x)"
  - {en: "(x / chance.n)", fr: "(x / chance.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / saisir.v|tenter.v|laisser_passer.v|rater.v :ARG2 x)"}
  - {en: "(x / capacity.n)", fr: "(x / capacité.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / ascenseur.n|salle.n|réservoir.n|stade.n|\
       disque.n|batterie.n|bus.n|hôtel.n)))"}
  - en: "(x / force.n)"
    fr: "(x / force.n)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :number pl)"
      - "(x :ARG1-of (a / britannique.adj|américain.adj|armé.adj|allié.adj|français.adj|\
        allemand.adj|spécial.adj))"
  - {en: "(x / contact.n)", fr: "(x / contact.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / perdre.v|établir.v|rétablir.v :ARG2 x)",
     unless_fr: "(p / en.prep :ARG2 x)"}
  - {en: "(x / contact.n)", fr: "(x / contact.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (p / avec.prep))",
     unless_fr: "(p / en.prep :ARG2 x)"}
  - en: "(x / theft.n)"
    fr: "(x / vol.n)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(p / pour.prep :ARG2 x)"
      - "(x :det none)"
  - {en: "(x / theft.n)", fr: "(x / vol.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / commettre.v|signaler.v :ARG2 x)"}
  - en: "(x / history.n)"
    fr: "(x / histoire.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(x :ARG1-of (a / long.adj))"
      - "(v / avoir.v :ARG2 x :ARG1 (s / entreprise.n|pays.n|ville.n|école.n|société.n|\
        château.n|université.n))"
  - {en: "(x / sentence.n)", fr: "(x / peine.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / purger.v|servir.v|réduire.v :ARG2 x)"}
  - {en: "(x / sentence.n)", fr: "(x / peine.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(h / année.n|an.n|mois.n :ARG1-of (p / de.prep :ARG2 x))"}
  - {en: "(x / apology.n)", fr: "(x / excuse.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / devoir.v|présenter.v|accepter.v|exiger.v :ARG2 x)"}
  - {en: "(x / blank.n)", fr: "(x / blanc.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / remplir.v|compléter.v :ARG2 x)"}
  - en: "(x / leftover.n)"
    fr: "(x / reste.n)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :number pl)"
      - "(v / manger.v|réchauffer.v|finir.v :ARG2 x)"
    unless_fr: "(x :ARG1-of (p / de.prep))"
  - en: "(x / leftover.n)"
    fr: "(x / reste.n)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :number pl :det def)"
      - "(p / avec.prep :ARG2 x)"
    unless_fr: "(x :ARG1-of (p / de.prep))"
  - {en: "(x / diary.n)", fr: "(x / journal.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / tenir.v|garder.v :ARG2 x)"}
  - {en: "(x / tape.n)", fr: "(x / bande.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / détruire.v|écouter.v|effacer.v|enregistrer.v|rembobiner.v :ARG2 x)"}
  - {en: "(x / business.n)", fr: "(x / affaire.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / bâtir.v|monter.v|diriger.v|gérer.v|lancer.v|reprendre.v :ARG2 x)"}
  - {en: "(x / party.n)", fr: "(x / soirée.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / participer.v|organiser.v|donner.v :ARG2 x)"}
  - {en: "(x / party.n)", fr: "(x / soirée.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / inviter.v|aller.v|venir.v|participer.v :ARG1-of (p / à.prep :ARG2 x))"}
  - {en: "(x / light.n)", fr: "(x / feu.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(p / à.prep :ARG1 x :ARG2 (y / vert.n|rouge.n))"}
  - {en: "(x / light.n)", fr: "(x / feu.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / passer_au_vert.v :ARG1 x)"}
  - en: "(x / construction.n)"
    fr: "(x / bâtiment.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / travailler.v|employer.v :ARG1-of (p / dans.prep :ARG2 x))"
      - "(x :det def :number sg)"
      - "(v / employer.v)"
  - {en: "(x / number.n)", fr: "(x / chiffre.n)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1-of (a / favori.adj|préféré.adj|pair.adj|impair.adj))"}
  - {en: "(x / repetition.n)", fr: "(x / répétition.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / aider.v|permettre.v :ARG1 x)"}
  - {en: "(x / repetition.n)", fr: "(x / répétition.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / éviter.v :ARG2 x)"}
  - {en: "(x / euphemism.n)", fr: "(x / euphémisme.n)", mainly: fr-en, cost: -1,
     if_fr: "(v / employer.v|utiliser.v :ARG2 x)"}
  - en: "(x / safe.n)"
    fr: "(x / coffre.n)"
    mainly: fr-en
    cost: -1
    if_fr: "(v / ouvrir.v|forcer.v|avoir.v :ARG2 x)"
    unless_fr:
      - "(x :poss z)"
      - "(x :ARG1-of (p / de.prep))"
      - "(x :det def)"
  - en: "(x / guy.n)"
    fr: "(x / type.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(h / genre.n :compound x)"
      - "(h :task t)"
  - {en: "(x / guy.n)", fr: "(x / type.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(h / genre.n :compound x :rel r)"}
  - en: "(x / stock.n)"
    fr: "(x / action.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :number pl)"
      - "(v / monter.v|baisser.v|chuter.v|atteindre.v|grimper.v|s'effondrer.v :ARG1 x)"
  - en: "(x / test.n)"
    fr: "(x / examen.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :number pl)"
      - "(v / faire.v :ARG2 x)"
  - en: "(x / search.n)"
    fr: "(x / recherche.n)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :det def :number sg)"
      - "(x :ARG1-of (p / de.prep :ARG2 (c / vie.n|bonheur.n|vérité.n|solution.n|survivant.n)))"
  - {en: "(x / lot.n)", fr: "(x / paquet.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / argent.n|fric.n|gens.n|temps.n)))"}
  - {en: "(x / play.n)", fr: "(x / pièce.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / jouer.v|écrire.v|monter.v|applaudir.v|répéter.v :ARG2 x)"}
  - {en: "(x / club.n)", fr: "(x / cercle.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(h / membre.n :ARG1-of (p / de.prep :ARG2 x))"}
  - {en: "(x / picture.n)", fr: "(x / tableau.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / dresser.v|brosser.v :ARG2 x)"}
  - en: "(x / vacation.n :number sg)"
    fr: "(x / vacances.n :number pl)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(x :compound (c / été.n|hiver.n|printemps.n))"
  - {en: "(x / wealth.n :number sg)", fr: "(x / richesse.n :number pl)", mainly: fr-en, cost: -1}
  - en: "(x / medicine.n :number sg :det mass)"
    fr: "(x / médicament.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / prendre.v :ARG2 x)"
  - en: "(h :ARG1-of (p / of.prep :ARG2 (x :det none :number sg)))"
    fr: "(h :compound (x :number pl))"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(h / genre.n|sorte.n|type.n :number sg)"
      - "(x / chose.n|truc.n|problème.n|situation.n|erreur.n|question.n|film.n|livre.n|\
        endroit.n)"
