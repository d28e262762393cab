# Pronouns whose translation the rest of the sentence decides.
format: 1

rules:
  # "Son" and "lui" follow the subject.
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: ["(v :ARG1 (s :class human :gender fem))", "(n :poss x)"]
    unless_fr:
      - "(w :ARG1 (t / \"Tom\"))"
      - "(w :ARG1 (t / il.pron))"
      - "(s :poss x)"
      - "(s / personne.n)"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: ["(v :ARG1 (s / elle.pron))", "(n :poss x)"]
    unless_fr: "(w :ARG1 (t / il.pron))"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: "(v :ARG1 (s :class human :gender fem) :ARG2 (n :poss x))"
    unless_fr: "(s / personne.n)"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: "(v :ARG1 (s :class human :gender fem) :ARG3 (n :poss x))"
    unless_fr: "(s / personne.n)"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: "(n / mari.n|époux.n|petit_ami.n|sac_à_main.n|robe.n|jupe.n :poss x)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: ["(v :tense t :ARG1 (s :number sg))", "(n :poss x)", "(v :ARG2 n)"]
    unless_fr: ["(s :class human)", "(s :class animal)", "(n :class human)"]

  # In a second clause, a pronoun takes up a thing of its own gender if there is no such person.
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(c :op1 (a :ARG2 (n :gender fem :number sg)))"
    unless_fr:
      - "(n :class human|time)"
      - "(h :class human :gender fem)"
      - "(a :ARG1 (h / elle.pron))"
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(c :op1 (a :ARG1 (n :gender fem :number sg)))"
    unless_fr: "(n :class human)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(c :op1 (a :ARG1 (n :number sg)))"
    unless_fr: ["(n :class human)", "(n :gender fem)"]
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(c :op1 (a :ARG2 (n :number sg)) :op2 (b :ARG2 x))"
    unless_fr: ["(n :class human|time)", "(n :gender fem)"]

  # What is done only to a person.
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / accuser.v|aider.v|embrasser.v|épouser.v|inviter.v|remercier.v|rencontrer.v|\
        appeler.v|tuer.v|convaincre.v|persuader.v|blesser.v|réveiller.v|attendre.v|présenter.v|\
        arrêter.v|suivre.v|frapper.v|punir.v|accompagner.v|prévenir.v|avertir.v|haïr.v|\
        admirer.v|respecter.v|virer.v|licencier.v|engager.v|élire.v|forcer.v|encourager.v \
        :ARG2 x)"

  # What is done to a thing, or said only of one.
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / faire.v|dire.v|savoir.v|penser.v|acheter.v|vendre.v|manger.v|boire.v|lire.v|\
        écrire.v|ouvrir.v|fermer.v|prendre.v|mettre.v|utiliser.v|réparer.v|casser.v|essayer.v|\
        finir.v|terminer.v|donner.v|apporter.v|vouloir.v|mériter.v|admettre.v|nier.v|prouver.v|\
        expliquer.v|promettre.v|jurer.v|regretter.v|espérer.v|avoir.v|garder.v|perdre.v|\
        payer.v|porter.v|obtenir.v|apprendre.v|emprunter.v|prêter.v|montrer.v|rendre.v|\
        changer.v|jeter.v|remarquer.v|supposer.v|ignorer.v|poser.v|envoyer.v|nettoyer.v|\
        laver.v|construire.v|cacher.v|refaire.v|répéter.v :ARG2 x)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / coûter.v|fonctionner.v|cassé.adj|cher.adj|vide.adj|délicieux.adj :ARG1 x)"

  # French does not say "il est un ...". A trade alone has no article, and keeps "il".
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :det def))"
    unless_en: "(y / one_thing.n)"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :det indef :ARG1-of m))"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :det indef :rel r))"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y / man.n|woman.n|boy.n|girl.n|person.n|friend.n \
        :det indef))"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    mainly: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :of z))"
  - en: "(x / one_thing.n :number pl :quant (d / this.det|that.det))"
    fr: "(x / ce.pron)"
    cost: {en-fr: -1, fr-en: -0.3}
    if_en: "(v / be.v :ARG1 x)"
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :number pl))"

  # "C'est" points back to what was said, or at what is shown.
  - en: "(x / that.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (y / quoi.pron|tout.pron :rel r))"
  - en: "(x / that.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :mood question))"
  - en: "(x / this.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.55
    if_fr: "(v / être.v :tense present :ARG1 x :ARG2 (y :det def :number sg))"
    unless_fr: ["(y :class time|human)", "(y :ARG2 z)", "(v :polarity -)"]
  - en: "(x / this.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.55
    if_fr: "(v / être.v :tense present :ARG1 x :ARG2 (y :poss z :number sg))"
    unless_fr: ["(y :class time)", "(y / faute.n|tour.n|anniversaire.n|celui.n)", "(v :polarity -)"]

  - en: "(x / we.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(m / pouvoir.v|devoir.v|aller_faire.v :ARG2 (v :ARG1 x))"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(m / pouvoir.v :polarity - :ARG2 (v :ARG1 x))"
  - {en: "(x / that.pron)", fr: "(x / ce.pron)", mainly: fr-en, cost: -0.7, if_fr: "(v :than x)"}
  - en: "(x / that.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v :ARG2 x)"
    unless_fr: "(x :form weak)"
  - {en: "(x / that.pron)", fr: "(x / ce.pron)", mainly: fr-en, cost: -0.7, if_fr: "(x :whole w)"}
  - {en: "(x / you.pron :number pl)", fr: "(x / vous.pron)", mainly: en-fr, required: en-fr}
  - {en: "(x / you.pron :number pl)", fr: "(x / vous.pron :number pl)", mainly: en-fr, cost: -0.1}
  - en: "(x / you.pron)"
    fr: "(x / vous.pron :number pl)"
    mainly: en-fr
    cost: -0.1
    if_en: "(v :ARG1 x :ARG1-of (d / all_floating.adv|both_floating.adv))"
  - {en: "(x / you.pron)", fr: "(x / vous.pron :number pl)", mainly: fr-en, required: fr-en}
  - en: "(v :ARG1 (x :whole (d / not_all.det)))"
    fr: "(v :polarity - :ARG1 x :ARG1-of (d / tous_flottant.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(x / we.pron|you.pron|they.pron)"
  - en: "(x / one_thing.n :det def :number sg)"
    fr: "(x / chose.n :det def :number sg)"
    mainly: en-fr
    cost: -0.3
    if_en: ["(v :ARG2 x)", "(x :ARG1-of (a / same.adj))", "(v / be.v|do.v|say.v|think.v|feel.v)"]
  - en: "(v)"
    fr: "(v :ARG2 (x / ce.pron|il.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(c / comme.conj :ARG2 (v / savoir.v|dire.v|penser.v|voir.v|espérer.v|vouloir.v|\
        souhaiter.v))"

  # What a woman is said to be is feminine.
  - en: "(y)"
    fr: "(y :sex female)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / be.v :ARG1 (s / she.pron|mother.n|sister.n|wife.n|daughter.n|aunt.n|\
        grandmother.n|girl.n|woman.n|girlfriend.n|mom.n) :ARG2 (y :class human :number sg))"
  - en: "(y)"
    fr: "(y :sex female)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / be.v :ARG1 (s / \"Mary\") :ARG2 (y :class human :number sg))"
  - {en: "(y)", fr: "(y :sex female)", mainly: fr-en, required: fr-en}
