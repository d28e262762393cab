# Prepositions that a neighbour chooses, into English.
format: 1

rules:
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / aller.v|se_rendre.v|venir.v :ARG1-of x :ARG1-of (m / à_pied.adv|à_vélo.adv|\
        en_voiture.adv|en_courant.adv))"
      - "(x :ARG2 (y :class place))"
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(v / arriver.v|atterrir.v :ARG1-of x)"
      - "(x :ARG2 (y :class place))"
    unless_fr: "(y :number n)"
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / micro-ondes.n|four.n|congélateur.n|lave-vaisselle.n))"}
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / comité.n|jury.n|conseil.n|menu.n))"}
  - en: "(x / for.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (y / petit_déjeuner.n|déjeuner.n|dîner.n|dessert.n|souper.n))"
      - "(v / manger.v|prendre.v|boire.v|avoir.v|servir.v :ARG1-of x)"
  - en: "(x / into.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / feu.n|eau.n|mer.n))"
      - "(v / jeter.v|tomber.v|lancer.v|pousser.v :ARG1-of x)"
  - {en: "(x / for.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1,
     if_fr: "(v / explication.n|raison.n|remède.n :ARG1-of x)"}
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / mettre.v :ARG1-of x)"
      - "(x :ARG2 (y / chien.n|chat.n))"
      - "(v :ARG2 (o / collier.n|laisse.n))"
  - en: "(x / with.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(n :ARG1-of x :number k)"
      - "(x :ARG2 (y / tête.n|patte.n|porte.n|roue.n))"
      - "(y :count c)"
  - en: "(x / to.prep)"
    fr: "(x / jusque.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / vivre.v :ARG1-of x)"
      - "(x :ARG2 (y / an.n))"
  - {en: "(x / from.prep)", fr: "(x / depuis.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y :class place))"}
  - {en: "(x / from.prep)", fr: "(x / depuis.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / extérieur.n|intérieur.n|fenêtre.n|balcon.n|toit.n|sommet.n|rue.n))"}
  - en: "(x / about.prep)"
    fr: "(x / chez.prep)"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(v / aimer.v|apprécier.v|admirer.v|détester.v|plaire.v|préférer.v|déranger.v|adorer.v \
        :ARG1-of x)"
      - "(v :ARG2 (o / quoi.pron|chose.n|quelque_chose.pron|ce.pron|tout.pron))"
  - {en: "(x / about.prep :ARG2 y)", fr: "(x / chez.prep :ARG2 y)", mainly: fr-en, cost: -2,
     if_fr: "(v / aimer.v|apprécier.v|admirer.v|détester.v|adorer.v :ARG1-of x :ARG2 (o :rel \
       r))"}
  - {en: "(x / of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.7,
     if_fr: "(v / membre.n :ARG1-of x)"}
  - {en: "(x / of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.7,
     if_fr: "(v / être.v :ARG1-of x :ARG2 (o / membre.n|président.n|chef.n|partisan.n|\
       victime.n|fan.n|responsable.n))"}
  - {en: "(x / by.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / entourer.v|entouré.adj :ARG1-of x)"}
  - en: "(x / by.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(n / film.n|livre.n|roman.n|poème.n|tableau.n|chanson.n|pièce.n :ARG1-of x :det indef)"
      - "(x :ARG2 y)"
    unless_fr:
      - "(y :class place)"
      - "(y :number k)"
  - en: "(x / by.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / varier.v|différer.v :ARG1-of x)"
      - "(x :ARG2 (y :count n))"
    unless_fr: "(v :ARG1-of (q / à.prep))"
  - en: "(x / off.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / tomber.v :ARG1-of x)"
      - "(x :ARG2 (y / chaise.n|vélo.n|cheval.n|échelle.n|toit.n|table.n|moto.n|tabouret.n|\
        falaise.n))"
  - en: "(v / get.v :ARG1-of (p / out_of.prep))"
    fr: "(v / sortir.v :ARG1-of (p / de.prep))"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(p :ARG2 y)"
      - "(y / eau.n|lit.n|voiture.n|bain.n|douche.n|prison.n)"
    unless_fr: "(v :ARG2 o)"
  - {en: "(x / to.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / advenir.v :ARG1-of x)"}
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / surcharger.v|accabler.v|submerger.v|inonder.v :ARG1-of x)"}
  - en: "(x / with.prep :ARG2 (y :det mass))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / fournir.v|approvisionner.v|ravitailler.v|alimenter.v :ARG1-of x)"
  - en: "(x / to.prep)"
    fr: "(x / sur.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / se_rendre.v|aller.v :ARG1-of x)"
      - "(x :ARG2 (y / lieu.n|place.n|île.n|lune.n|site.n|terrain.n))"
  - en: "(x / through.prep)"
    fr: "(x / à_travers.prep)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(v / couler.v|passer.v|marcher.v|courir.v :ARG1-of x)"
      - "(x :ARG2 (y :class place))"
  - en: "(x / through.prep)"
    fr: "(x / par.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (y / coffre.n|fenêtre.n|porte.n|cheminée.n|trou.n|toit.n))"
      - "(v / monter.v|entrer.v|sortir.v|passer.v|s'échapper.v|descendre.v :ARG1-of x)"
  - en: "(x / in.prep)"
    fr: "(x / par.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / parler.v|s'exprimer.v|exprimer.v :ARG1-of x)"
      - "(x :ARG2 (y / devinette.n|mot.n|énigme.n))"
  - {en: "(x / on.prep)", fr: "(x / dans.prep)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG2 (y / équipe.n|comité.n|jury.n|liste.n|île.n|ferme.n))"}
  - en: "(x / out_of.prep)"
    fr: "(x / dans.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / boire.v :ARG1-of x)"
      - "(x :ARG2 (y / gobelet.n|verre.n|tasse.n|bol.n))"
  - en: "(x / under.prep)"
    fr: "(x / sous.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / soleil.n))"
      - "(n / rien.pron :ARG1-of x)"
  - {en: "(x / under.prep)", fr: "(x / en_dessous_de.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG2 (y / table.n|lit.n|chaise.n|pont.n|bureau.n|voiture.n|canapé.n))"}
