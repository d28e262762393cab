# French determiners and quantities that English words otherwise.
format: 1

rules:
  # "Les deux" is "both", unless it only counts.
  - en: "(x :whole (n / both.det))"
    fr: "(x :count (n / deux.num))"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / *.n :det def)"
    unless_fr:
      - "(x / celui.n)"
      - "(x :rel r)"
      - "(x :ARG1-of m)"
      - "(y :of x)"
      - "(p / entre.prep|de.prep|parmi.prep|comparer.v|confondre.v|séparer.v|relier.v|mélanger.v \
        :ARG2 x)"
      - "(x :class time|unit)"
      - "(v :ARG1 x :ARG2 (s / se.pron))"
      - "(v :ARG1 x :tense past)"
      - "(v :polarity -)"
      - "(v / *.adj :ARG1 x :tense t :degree d)"
      - "(v / semblable.adj|différent.adj|identique.adj|se_ressembler.v :ARG1 x)"
  - en: "(x / no.det :of y)"
    fr: "(x / rien.pron :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y / ce.pron|ceci.pron|argent.n)"

  # "Any" takes a plural of what is counted.
  - en: "(x :number pl :quant (d / any.det))"
    fr: "(x :number sg :quant (d / aucun.det))"
    mainly: fr-en
    cost: -1.4
    if_fr: "(v :ARG2 (x / risque.n|livre.n|crayon.n|stylo.n|projet.n|plan.n|détail.n|changement.n|\
        signe.n|témoin.n|voiture.n|animal.n|frère.n|sœur.n|lettre.n|message.n|appel.n|suggestion.n|\
        regret.n|secret.n|ennemi.n|allergie.n|symptôme.n|médicament.n|étudiant.n|client.n|mot.n|\
        film.n|chanson.n))"
    unless_fr: ["(v / il_y_a.v|être.v|rester.v)", "(v :voice passive)"]
  - en: "(x :number pl :quant (a / any.det))"
    fr: "(x :number sg :det def :ARG1-of (a / moindre.adj))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v :ARG2 (x / projet.n|plan.n|enfant.n|question.n|problème.n|ami.n|suggestion.n|\
        allergie.n|erreur.n|faute.n|changement.n))"
  - en: "(x :quant (d / any.det))"
    fr: "(x :det mass)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(v / avoir.v|rester.v :polarity - :ARG2 x)"
      - "(x / thé.n|café.n|vin.n|bière.n|pain.n|gâteau.n|fromage.n|chocolat.n|papier.n|poisson.n|\
        soupe.n|glace.n|jus.n)"
  - en: "(x :quant (d / some.det))"
    fr: "(x :det mass)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / avoir.v|prendre.v|vouloir.v :ARG2 (x / thé.n|café.n|vin.n|eau.n|gâteau.n|repos.n|\
        pain.n|lait.n|jus.n|soupe.n))"
      - "(w / pouvoir.v|aimer.v|vouloir.v|devoir.v)"
    unless_fr: ["(w :polarity -)", "(v :polarity -)", "(x :ARG1-of a)"]
  - en: "(x / advice.n :number sg :quant (d / some.det))"
    fr: "(x / conseil.n :number sg :det indef)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(v / donner.v|offrir.v|vouloir.v :ARG2 x)"
    unless_fr: ["(v :polarity -)", "(x :ARG1-of a)"]
  - en: "(x / medicine.n :number sg :det mass)"
    fr: "(x / médicament.n :number sg|pl :det indef)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / prendre.v|acheter.v|donner.v|avoir_besoin.v|apporter.v :ARG2 x)"
    unless_fr: ["(x :ARG1-of a)", "(x :rel r)"]

  # "Un" counts under a restriction, and in a ratio.
  - en: "(x :count (n / one.num))"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v :ARG1-of (m / ne_que.adv|seulement.adv) :ARG2 (x / chose.n|verre.n|condition.n|\
        question.n|problème.n|solution.n|façon.n|moyen.n|mot.n|faute.n|erreur.n|exemplaire.n|\
        billet.n|place.n|règle.n|but.n|langue.n :number sg))"
    unless_fr: ["(v / être.v)", "(x :ARG1-of (a / *.adj))"]
  - en: "(x :count (n / one.num))"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x :number sg :ARG1-of (p / sur.prep :ARG2 (y / *.num)))"
  - en: "(x :count (n / one.num))"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / chose.n :number sg :rel r)"
    unless_fr: ["(x :ARG1-of a)", "(v / être.v :ARG2 x)"]
  - en: "(x / something.pron)"
    fr: "(x / chose.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / être.v :ARG2 (x :rel r))"
    unless_fr: "(x :ARG1-of a)"
  - en: "(x / anything.pron)"
    fr: "(x / chose.n :number sg :quant (d / tout_chaque.det))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (a / autre.adj))"
  - en: "(x / everything.pron)"
    fr: "(x / chose.n :number pl :det def :whole (d / tout.det))"
    mainly: fr-en
    cost: -0.6
    unless_fr: ["(x :ARG1-of a)", "(x :rel r)"]
  - en: "(x :number sg :quant (d / every.det))"
    fr: "(x :number pl :det def :whole (d / tout.det))"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / avoir.v :ARG2 (x / raison.n|chance.n|droit.n))"
    unless_fr: "(x :rel r)"
  - en: "(x :det indef :ARG1-of (d / various.adj))"
    fr: "(x :quant (d / divers.det))"
    mainly: fr-en
    cost: -0.5
  - en: "(d / this.det)"
    fr: "(d / ce.det)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / celui.n :quant d)"
  - en: "(x / favorite.n)"
    fr: "(x / celui.n :ARG1-of (a / préféré.adj|favori.adj))"
    mainly: fr-en
    cost: -2.3
    if_fr: "(x :poss y)"
  - en: "(p / in.prep)"
    fr: "(p / de.prep)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / celui.n :ARG1-of (p :ARG2 (y / milieu.n|centre.n)))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / être.v :ARG2 (x / ami.n|amie.n :number pl :ARG1-of (a / bon.adj :degree \
        superlative)))"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))"]
  - en: "(x :quant (d / a_few.det))"
    fr: "(x :quant (d / peu.det))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v :ARG1-of (m / ne_que.adv) :ARG2 (x :number pl))"
  - en: "(x / anything.pron)"
    fr: "(x / tout.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(m / pouvoir.v :ARG2 (v / arriver.v|se_produire.v|se_passer.v :ARG1 x))"
    unless_fr: "(m :polarity -)"
  - en: "(x / anything.pron)"
    fr: "(x / tout.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(m / prêt.adj|capable.adj :ARG2 (v / faire.v :ARG2 x))"
    unless_fr: "(x :rel r)"
  - en: "(x / anything.pron)"
    fr: "(x / tout.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v :ARG2 x :tense future|conditional :ARG1-of (p / sauf.prep))"

  # Someone and something under a negation above, and in a suggestion.
  - en: "(x / anyone.pron)"
    fr: "(x / quelqu'un.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(m / vouloir.v|croire.v|penser.v :polarity - :ARG2 (v :ARG1 x))"
    unless_fr: "(m :mood question)"
  - en: "(x / anything.pron)"
    fr: "(x / quelque_chose.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(m / vouloir.v|croire.v|penser.v :polarity - :ARG2 (v :ARG2 x))"
    unless_fr: "(m :mood question)"
  - en: "(x / anything.pron)"
    fr: "(x / quelque_chose.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(m / vouloir.v|croire.v|penser.v :polarity - :ARG2 (v :ARG1 x))"
    unless_fr: "(m :mood question)"
  - en: "(x / something.pron)"
    fr: "(x / quelque_chose.pron)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(v :ARG2 x :polarity - :ARG1-of (w / pourquoi.adv))"
  - en: "(x / something.pron)"
    fr: "(x / quelque_chose.pron)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(v / être.v :ARG2 x)"
  - en: "(x / something.pron)"
    fr: "(x / quelque_chose.pron)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(x :rel r)"
    unless_fr: ["(w :mood question)", "(w :polarity -)", "(w / si.conj)"]
  - en: "(x :quant (d / some.det) :number pl)"
    fr: "(x :det indef :number pl)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / penser.v|dire.v|croire.v :ARG1 (x / gens.n))"
    unless_fr: ["(x :rel r)", "(w / il_y_a.v)"]

  # "Max est un de ces bavards !"
  - en: "(x :number sg :det indef :whole (d / such.det))"
    fr: "(u / un.num :of (x :number pl :quant (d / ce.det)))"
    mainly: fr-en
    cost: -1
    if_fr: "(v / être.v|avoir.v :force exclamation :ARG2 u)"
    unless_fr: "(x :rel r)"
  - en: "(x / advice.n :quant (a / a_little.det))"
    fr: "(x / conseil.n :det indef :ARG1-of (a / petit.adj))"
    mainly: fr-en
    cost: -1.2
  - en: "(v / japanese.adj)"
    fr: "(v / être.v :ARG2 (x / japonais_homme.n :det none :number sg|pl))"
    mainly: fr-en
    cost: -1
  - en: "(v / japanese.adj)"
    fr: "(v / être.v :ARG2 (x / japonaise.n :det none :number sg|pl))"
    mainly: fr-en
    cost: -1
  - en: "(v / chinese.adj)"
    fr: "(v / être.v :ARG2 (x / chinois_homme.n :det none :number sg|pl))"
    mainly: fr-en
    cost: -1
  - en: "(v / chinese.adj)"
    fr: "(v / être.v :ARG2 (x / chinoise.n :det none :number sg|pl))"
    mainly: fr-en
    cost: -1
  - en: "(v / british.adj)"
    fr: "(v / être.v :ARG2 (x / britannique.n :det none :number sg|pl))"
    mainly: fr-en
    cost: -1
  - en: "(v / swiss.adj)"
    fr: "(v / être.v :ARG2 (x / suisse_personne.n :det none :number sg|pl))"
    mainly: fr-en
    cost: -1
  - en: "(x :det def)"
    fr: "(x :det indef)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / monter.v|descendre.v :ARG2 (x / escalier.n :number pl))"
