# The choice among to, at, in, on, from and of, and nouns with no article after them.
format: 1

rules:
  # Motion towards a place. Before a name, "dans" becomes à, au or en.
  - en: "(p / to.prep)"
    fr: "(p / dans.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v :ARG1-of p)"
      - "(p :ARG2 (y :class place))"
    unless_fr: "(y :number n)"
  - en: "(p / to.prep)"
    fr: "(p / dans.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|déménager.v|se_rendre.v :ARG1-of p)"
      - "(p :ARG2 (y :class place))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep|dans.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(n / voyage.n|visite.n|vol.n|billet.n|aller-retour.n :ARG1-of p)"
    unless_fr: "(p :ARG2 (y :class time))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(p :ARG2 (y :class human))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / aller.v|déménager.v|se_rendre.v|retourner.v :ARG1-of p)"
    unless_fr:
      - "(p :ARG2 (y :class time))"
      - "(p :ARG2 (y / horloge.n|*.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))"
      - "(v :ARG1-of (q / y.adv))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v :ARG1-of p)"
      - "(p :ARG2 (y :class place))"
  - en: "(p / to.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v :ARG1-of p)"
      - "(p :ARG2 (y :number n))"
    unless_fr:
      - "(p :ARG2 (y :class time))"
      - "(p :ARG2 (y / horloge.n|*.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))"
  - en: "(p / to.prep)"
    fr: "(p / dans.prep)"
    mainly: en-fr
    cost: -0.5
    if_en: "(p :ARG2 (y :class place))"
    unless_en: "(p :ARG2 (y :number n))"
  - en: "(p / to.prep)"
    fr: "(p / dans.prep)"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(v / go.v|come.v|return.v|move.v|travel.v|drive.v|fly.v|walk.v|run.v|take.v|bring.v|\
        send.v|get.v|go_back.v|come_back.v :ARG1-of p)"
      - "(p :ARG2 (y / room.n|bedroom.n|kitchen.n|country.n|city.n|forest.n|garden.n))"
  - en: "(p / to.prep)"
    fr: "(p / chez.prep)"
    cost: -1
    if_en: ["(v / go.v :ARG1-of p)", "(p :ARG2 (y :class human :number n))"]
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
        apporter.v|monter.v|descendre.v :ARG1-of p)"
      - "(p :ARG2 (y / médecin.n|docteur.n|dentiste.n|coiffeur.n))"
  - en: "(p / into.prep)"
    fr: "(p / dans.prep)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / tomber.v|sauter.v|plonger.v|jeter.v|verser.v|se_précipiter.v :ARG1-of p)"

  # Someone's home.
  - en: "(p / home.adv)"
    fr: "(p / à_la_maison.adv)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
        se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|\
        inviter.v|apporter.v|monter.v|descendre.v|rester.v :ARG1-of p)"
  - en: "(p / at.prep :ARG2 (h / house.n|place.n|home.n :number sg :poss y))"
    fr: "(p / chez.prep :ARG2 y)"
    cost: {en-fr: -1, fr-en: 0}
  - en: "(p / to.prep :ARG2 (h / house.n|place.n|home.n :number sg :poss y))"
    fr: "(p / chez.prep :ARG2 y)"
    cost: {en-fr: -1, fr-en: -0.3}
    if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
        se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|\
        inviter.v|apporter.v|monter.v|descendre.v :ARG1-of p)"
  - en: "(p / at.prep|to.prep :ARG2 (h / one_thing.n :number sg :poss y))"
    fr: "(p / chez.prep :ARG2 y)"
    mainly: en-fr
    cost: -1
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / je.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / je.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / je.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / je.pron))"
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / tu.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / tu.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / tu.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / tu.pron))"
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / elle.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / elle.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / elle.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / elle.pron))"
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / nous.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / nous.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / nous.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / nous.pron))"
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / vous.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / vous.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / vous.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / vous.pron))"
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / ils.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / ils.pron) :ARG1-of p)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / ils.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(p :ARG1 (s / ils.pron))"
  - en: "(v / go_home.v)"
    fr: "(v / rentrer.v :ARG1-of (p / à_la_maison.adv))"
    mainly: fr-en
    cost: -0.6
  - en: "(p / home.adv)"
    fr: "(p / chez.prep :ARG2 (y / il.pron))"
    mainly: fr-en
    cost: -1
    unless_fr: "(v :ARG1 (s / je.pron|tu.pron|nous.pron|vous.pron))"
