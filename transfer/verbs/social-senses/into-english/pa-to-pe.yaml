# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / talk.v)"
    fr: "(x / parler.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (m1 / beaucoup.adv|trop.adv|tout_le_temps.adv|sans_cesse.adv))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / talk_to.v :ARG2 (y / each_other.pron))"
    fr: "(x / parler.v :ARG2 (y / se.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s1 / nous.pron|ils.pron|elles.pron|on.pron|vous.pron))"
  - en: "(x / talk.v :ARG1-of (p / among.prep :ARG2 (y / self.pron)))"
    fr: "(x / parler.v :ARG1-of (p / entre.prep :ARG2 (y / ils.pron|elles.pron)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / ils.pron|elles.pron|*.n))"
  - en: "(x / talk_about.v)"
    fr: "(x / parler_de.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG3 r1)", "(x :mood imperative)", "(x :polarity -)"]
  - en: "(x / tell_about.v :ARG3 r)"
    fr: "(x / parler_de.v :ARG1-of (p / à.prep :ARG2 r))"
    mainly: fr-en
    cost: -2
    if_fr: "(r :class human)"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / speak_ill.v)"
    fr: "(x / parler_de.v :ARG1-of (k / mal.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 o1)"
  - en: "(x / divide.v)"
    fr: "(x / partager.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (p1 / entre.prep|en.prep))"
  - en: "(x / cross.v :ARG2 (y / mind.n :number sg :poss r))"
    fr: "(x / passer.v :ARG3 r :ARG1-of (p / par.prep :ARG2 (y / tête.n :det def :number sg)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / cross.v :ARG2 (y / mind.n :number sg :poss r))"
    fr: "(x / passer.v :ARG2 r :ARG1-of (p / par.prep :ARG2 (y / tête.n :det def :number sg)))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(r / je.pron|tu.pron|vous.pron|nous.pron|il.pron|elle.pron|ils.pron|elles.pron)"
  - en: "(x / pay.v)"
    fr: "(x / payer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / combien.pron|combien.det|quelqu'un.pron|personne.pron|\
      tout_le_monde.pron|qui.pron|je.pron|tu.pron|vous.pron|nous.pron))"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 / qui.pron))"]
  - en: "(x / pay.v)"
    fr: "(x / payer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG2 o1)", "(x :ARG1-of (p1 / pour.prep))"]
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / pay_for.v)"
    fr: "(x / payer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / réparation.n|ticket.n|café.n|avantage.n|place.n|essence.n|nourriture.n|\
      course.n|vacances.n|cours.n|achat.n|opération.n|faute.n|erreur.n|crime.n|pizza.n|bière.n|\
      verre.n|consommation.n|taxi.n|hôtel.n|mariage.n|éducation.n|dommage.n|privilège.n))"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG1-of (p1 / pour.prep))"]
  - en: "(x / pay_off.v)"
    fr: "(x / payer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / effort.n|travail.n|persévérance.n|patience.n|stratégie.n|\
      investissement.n))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / afford.v)"
    fr: "(x / payer.v :ARG3 (y / se.pron))"
    mainly: fr-en
    cost: -2
    if_fr: ["(u1 / pouvoir.v :ARG2 x)", "(x :ARG2 o1)"]
  - en: "(x / pay.v :ARG1-of (p / by.prep :ARG2 y))"
    fr: "(x / payer.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :voice passive)", "(y / semaine.n|heure.n|mois.n|journée.n)"]
  - en: "(x / pay_for.v :ARG2 (y / this.pron))"
    fr: "(x / payer.v :ARG2 (y / il.pron|ce.pron) :ARG3 (r / je.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(u1 / aller_faire.v :ARG2 x)"
  - en: "(x / pay_for.v :ARG2 (y / this.pron))"
    fr: "(x / payer.v :ARG2 (y / il.pron|ce.pron) :ARG3 (r / je.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :tense future)"
  - en: "(x / think_of_doing.v :ARG2 v)"
    fr: "(x / penser.v :ARG1-of (p / à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / think_of_something.v)"
    fr: "(x / penser_à.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / tout.pron|quelque_chose.pron|quoi_que_ce_soit.pron|solution.n|idée.n|\
      moyen.n|plan.n|nom.n|excuse.n))"
  - en: "(x / think_of_something.v)"
    fr: "(x / penser_à.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 / ce.pron|ceci.pron))", "(x :tense past)", "(x :polarity -)"]
    unless_fr: ["(x :aspect imperfective)", "(x :ARG1-of (m1 / jamais.adv))"]
  - en: "(x / think_of_something.v)"
    fr: "(x / penser_à.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 / ce.pron|ceci.pron))", "(u / devoir.v :tense conditional :ARG2 x)"]
  - en: "(x / remember_to.v)"
    fr: "(x / penser_à_faire.v|penser_à.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :mood imperative)", "(x :ARG2 (o1 / *.v))"]
    unless_fr: "(x :polarity -)"
  - en: "(x / think_of_doing.v)"
    fr: "(x / penser_à_faire.v|penser_à.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG2 (o1 / *.v))", "(x :ARG1-of (m1 / ne_que.adv))"]
  - en: "(x / earn.v)"
    fr: "(x / percevoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / salaire.n|revenu.n))"
  - en: "(x / collect.v)"
    fr: "(x / percevoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / impôt.n|taxe.n|loyer.n|pension.n|allocation.n))"
  - en: "(x / lose.v)"
    fr: "(x / perdre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / horloge.n|montre.n|pendule.n))"
  - en: "(x / go_to_waste.v)"
    fr: "(x / se_perdre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / nourriture.n|talent.n))"
  - en: "(x / lose.v :ARG1 (s / i.pron) :ARG2 (y / mind.n :number sg :poss (k / i.pron)))"
    fr: "(x / perdre.v :ARG1 (s / je.pron) :ARG2 (y / tête.n :det def :number sg))"
    mainly: fr-en
    cost: -3
  - en: "(x / lose.v :ARG2 (y / mind.n :number sg :poss (k / you.pron)))"
    fr: "(x / perdre.v :ARG2 (y / tête.n :det def :number sg))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (s1 / tu.pron|vous.pron))"
  - en: "(x / lose.v :ARG2 (y / mind.n :number sg :poss (k / she.pron)))"
    fr: "(x / perdre.v :ARG2 (y / tête.n :det def :number sg))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (s1 / elle.pron))"
  - en: "(x / lose.v :ARG2 (y / mind.n :number sg :poss (k / he.pron)))"
    fr: "(x / perdre.v :ARG2 (y / tête.n :det def :number sg))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (s1 / il.pron))"
  - en: "(x / lose.v :ARG2 (y / mind.n :number sg :poss (k / he.pron)))"
    fr: "(x / perdre.v :ARG2 (y / tête.n :det def :number sg))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s1 :class human))"
    unless_fr: ["(x :ARG1 (s1 / *.n))", "(x :ARG1 (s1 / *.pron))", "(s1 :gender fem)"]
  - en: "(x / miss.v)"
    fr: "(x / perdre.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 / rien.pron))", "(x :ARG1 (s1 / tu.pron|vous.pron))"]
    unless_fr: "(x :ARG1-of (p1 / à.prep))"
