# Pronouns whose translation the rest of the sentence decides.
format: 1

rules:
  # "Son" and "lui" follow the subject.
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    only: fr-en
    cost: -0.3
    if_fr: ["(v :ARG1 (s :class human :gender fem))", "(n :poss x)"]
    unless_fr:
      - "(w :ARG1 (t / \"Tom\"))"
      - "(w :ARG1 (t / il.pron))"
      - "(s :poss x)"
      - "(s / personne.n)"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    only: fr-en
    cost: -0.3
    if_fr: ["(v :ARG1 (s / elle.pron))", "(n :poss x)"]
    unless_fr: "(w :ARG1 (t / il.pron))"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    only: fr-en
    cost: -0.3
    if_fr: "(n / mari.n|époux.n|petit_ami.n|sac_à_main.n|robe.n|jupe.n :poss x)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    only: fr-en
    cost: -0.3
    if_fr: ["(v :tense t :ARG1 (s :number sg))", "(n :poss x)", "(v :ARG2 n)"]
    unless_fr: ["(s :class human)", "(s :class animal)", "(n :class human)"]

  # In a second clause, a pronoun takes up a thing of its own gender if there is no such person.
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    only: fr-en
    cost: -0.2
    if_fr: "(c :op1 (a :ARG2 (n :gender fem :number sg)))"
    unless_fr:
      - "(n :class human|time)"
      - "(h :class human :gender fem)"
      - "(a :ARG1 (h / elle.pron))"
  - en: "(x / it.pron)"
    fr: "(x / elle.pron)"
    only: fr-en
    cost: -0.2
    if_fr: "(c :op1 (a :ARG1 (n :gender fem :number sg)))"
    unless_fr: "(n :class human)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    only: fr-en
    cost: -0.2
    if_fr: "(c :op1 (a :ARG1 (n :number sg)))"
    unless_fr: ["(n :class human)", "(n :gender fem)"]
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    only: fr-en
    cost: -0.2
    if_fr: "(c :op1 (a :ARG2 (n :number sg)) :op2 (b :ARG2 x))"
    unless_fr: ["(n :class human|time)", "(n :gender fem)"]

  # What is done only to a person.
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    only: fr-en
    cost: -0.7
    if_fr: "(v / accuser.v|aider.v|embrasser.v|épouser.v|inviter.v|remercier.v|rencontrer.v|\
        appeler.v|tuer.v|convaincre.v|persuader.v|blesser.v|réveiller.v|attendre.v|présenter.v|\
        arrêter.v|suivre.v|frapper.v|punir.v|accompagner.v|prévenir.v|avertir.v|haïr.v|\
        admirer.v|respecter.v|virer.v|licencier.v|engager.v|élire.v|forcer.v|encourager.v \
        :ARG2 x)"

  # What is done to a thing, or said only of one.
  - en: "(x / it.pron)"
    fr: "(x / il.pron|elle.pron)"
    only: fr-en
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
    only: fr-en
    cost: -0.2
    if_fr: "(v / coûter.v|fonctionner.v|cassé.adj|cher.adj|vide.adj|délicieux.adj :ARG1 x)"

  # French does not say "il est un ...". A trade alone has no article, and keeps "il".
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    only: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :det def))"
    unless_en: "(y / one_thing.n)"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    only: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :det indef :ARG1-of m))"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    only: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :det indef :rel r))"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    only: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y / man.n|woman.n|boy.n|girl.n|person.n|friend.n \
        :det indef))"
  - en: "(x / he.pron|she.pron)"
    fr: "(x / ce.pron)"
    only: en-fr
    cost: -1
    if_en: "(v / be.v :tense t :ARG1 x :ARG2 (y :of z))"
  - en: "(x / one_thing.n :number pl :quant (d / this.det|that.det))"
    fr: "(x / ce.pron)"
    cost: {en-fr: -1, fr-en: -0.3}
    if_en: "(v / be.v :ARG1 x)"
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :number pl))"
  - en: "(x / we.pron)"
    fr: "(x / on.pron)"
    only: fr-en
    cost: -0.1
    if_fr: "(m / pouvoir.v|devoir.v|aller_faire.v :ARG2 (v :ARG1 x))"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    only: fr-en
    cost: -0.2
    if_fr: "(m / pouvoir.v :polarity - :ARG2 (v :ARG1 x))"
  - {en: "(x / that.pron)", fr: "(x / ce.pron)", only: fr-en, cost: -0.7, if_fr: "(v :than x)"}
  - en: "(x / that.pron)"
    fr: "(x / ce.pron)"
    only: fr-en
    cost: -0.7
    if_fr: "(v :ARG2 x)"
    unless_fr: "(x :form weak)"
  - {en: "(x / that.pron)", fr: "(x / ce.pron)", only: fr-en, cost: -0.7, if_fr: "(x :whole w)"}
  - {en: "(x / you.pron :number pl)", fr: "(x / vous.pron)", only: en-fr, required: en-fr}
  - {en: "(x / you.pron :number pl)", fr: "(x / vous.pron :number pl)", only: en-fr, cost: -0.1}
  - en: "(x / you.pron)"
    fr: "(x / vous.pron :number pl)"
    only: en-fr
    cost: -0.1
    if_en: "(v :ARG1 x :ARG1-of (d / all_floating.adv|both_floating.adv))"
  - {en: "(x / you.pron)", fr: "(x / vous.pron :number pl)", only: fr-en, required: fr-en}
  - en: "(v :ARG1 (x :whole (d / not_all.det)))"
    fr: "(v :polarity - :ARG1 x :ARG1-of (d / tous_flottant.adv))"
    only: en-fr
    cost: -1
    if_en: "(x / we.pron|you.pron|they.pron)"
  - en: "(x / one_thing.n :det def :number sg)"
    fr: "(x / chose.n :det def :number sg)"
    only: en-fr
    cost: -0.3
    if_en: ["(v :ARG2 x)", "(x :ARG1-of (a / same.adj))", "(v / be.v|do.v|say.v|think.v|feel.v)"]
  - en: "(v)"
    fr: "(v :ARG2 (x / ce.pron|il.pron))"
    only: fr-en
    cost: -1.5
    if_fr: "(c / comme.conj :ARG2 (v / savoir.v|dire.v|penser.v|voir.v|espérer.v|vouloir.v|\
        souhaiter.v))"

  # What a woman is said to be is feminine.
  - en: "(y)"
    fr: "(y :sex female)"
    only: en-fr
    cost: -1.2
    if_en: "(v / be.v :ARG1 (s / she.pron|mother.n|sister.n|wife.n|daughter.n|aunt.n|\
        grandmother.n|girl.n|woman.n|girlfriend.n|mom.n) :ARG2 (y :class human :number sg))"
  - en: "(y)"
    fr: "(y :sex female)"
    only: en-fr
    cost: -1.2
    if_en: "(v / be.v :ARG1 (s / \"Mary\") :ARG2 (y :class human :number sg))"
  - {en: "(y)", fr: "(y :sex female)", only: fr-en, required: fr-en}

  # "This is mine" is "c'est à moi".
  - en: "(x / be.v :ARG2 (o / one_thing.n :number sg :poss y))"
    fr: "(x / à.prep :ARG2 y)"
    cost: -0.5
    if_fr: ["(x :tense t)", "(y :class human)"]
  - en: "(x / be.v :ARG2 (o / one_thing.n :number pl :poss y))"
    fr: "(x / à.prep :ARG2 y)"
    only: en-fr
    cost: -0.5
  - en: "(p / belonging_to.prep)"
    fr: "(p / à.prep)"
    only: fr-en
    cost: -0.5
    if_fr: ["(n :det indef :ARG1-of p)", "(p :ARG2 (y :class pronoun))"]
  - en: "(x :det indef :number sg :ARG1-of (p / belonging_to.prep :ARG2 y))"
    fr: "(u / un.num :of (x :number pl :poss y))"
    only: en-fr
    cost: -0.3
    if_en: "(y :class pronoun)"

  # "Quelque chose de nouveau" holds no adverb, and nothing that is needed does the eating.
  - en: "(x / something.pron)"
    fr: "(x / quelque_chose.pron)"
    only: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (a / *.adj))"
  - en: "(x :task v)"
    fr: "(x :task v)"
    only: en-fr
    cost: -0.8
    if_en: "(w / want.v|need.v|like.v :ARG2 x)"
    unless_en: "(x :class human|animal)"
  - {en: "(x / something.pron :ARG1-of (a / other.adj))", fr: "(x / autre_chose.pron)", cost: -0.3}
  - en: "(v :ARG1 (x / not_everyone.pron))"
    fr: "(v :polarity - :ARG1 (x / tout_le_monde.pron))"
    cost: -0.3
  - en: "(v :ARG1 (x / not_everything.pron))"
    fr: "(v :polarity - :ARG1 (x / tout.pron))"
    cost: -0.3
  - en: "(v :ARG1 (x :whole (d / not_all.det)))"
    fr: "(v :polarity - :ARG1 (x :whole (d / tout.det)))"
    cost: -0.3
  - en: "(v :ARG2 (w :ARG1 (x / not_everyone.pron)))"
    fr: "(v :polarity - :ARG2 (w :ARG1 (x / tout_le_monde.pron)))"
    cost: -0.3
    if_en: "(v :tense t)"
    unless_en: "(w :tense u)"
    unless_fr: ["(w :tense u)", "(v :ARG1 s)"]
  - en: "(x / everyone.pron :rel r)"
    fr: "(x / celui.n :number pl :det def :whole (w / tout.det) :rel r)"
    cost: -0.5
  - en: "(x / one_thing.n :number sg :det def :ARG1-of (a / only.adj))"
    fr: "(x / celui.n :number sg :det def :ARG1-of (a / seul_unique.adj))"
    cost: -0.2

  # "All" and "both" leave their pronoun for the verb.
  - en: "(v :ARG1 (x :whole (d / all.det)))"
    fr: "(v :ARG1 x :ARG1-of (d / tous_flottant.adv))"
    only: en-fr
    cost: -1
    if_en: "(x / we.pron|you.pron|they.pron)"
  - en: "(v :ARG2 (x :whole (d / all.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_flottant.adv))"
    only: en-fr
    cost: -1
    if_en: ["(x / we.pron|you.pron|they.pron)", "(v / *.v)"]
  - en: "(v :ARG1 (x :whole (d / both.det)))"
    fr: "(v :ARG1 x :ARG1-of (d / tous_les_deux.adv))"
    only: en-fr
    cost: -1
    if_en: "(x / we.pron|you.pron|they.pron)"
  - en: "(v :ARG2 (x :whole (d / both.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_les_deux.adv))"
    only: en-fr
    cost: -1
    if_en: ["(x / we.pron|you.pron|they.pron)", "(v / *.v)"]
  - en: "(v :ARG2 (x :whole (d / all.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_flottant.adv))"
    only: fr-en
    cost: -0.5
    if_fr: "(x / ils.pron|elles.pron|vous.pron|nous.pron)"
    unless_fr: "(v :ARG1 (s / ils.pron|elles.pron|nous.pron|vous.pron))"
  - en: "(v :ARG2 (x :whole (d / both.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_les_deux.adv))"
    only: fr-en
    cost: -0.5
    if_fr: "(x / ils.pron|elles.pron|vous.pron|nous.pron)"
    unless_fr: "(v :ARG1 (s / ils.pron|elles.pron|nous.pron|vous.pron))"
  - {en: "(x / it.pron :whole (d / all.det))", fr: "(x / tout.pron)", only: en-fr, cost: -1}
  - en: "(v :ARG1 (x / it.pron) :ARG1-of (d / all_floating.adv))"
    fr: "(v :ARG1 (x / tout.pron))"
    only: en-fr
    cost: -1.5
  - en: "(v :ARG1 (x / that.pron|this.pron) :ARG1-of (d / all_floating.adv))"
    fr: "(v :ARG1 (x / ce.pron :whole (d / tout.det)))"
    only: en-fr
    cost: -1.5
  - {en: "(x / you.pron)", fr: "(x / vous.pron)", only: en-fr, if_en: "(x :count n)"}
  - en: "(x / you.pron)"
    fr: "(x / vous.pron)"
    only: en-fr
    if_en: "(v :ARG1 x :ARG1-of (d / all_floating.adv|both_floating.adv))"
  - {en: "(x / you.pron)", fr: "(x / vous.pron)", only: en-fr, if_en: "(x :whole d)"}
  - en: "(v :ARG1 (x / and.conj :paired +))"
    fr: "(v :ARG1 (x / et.conj) :ARG1-of (d / tous_les_deux.adv))"
    only: en-fr
    cost: -0.5
    if_en: "(x :op1 (a :class human))"
  - en: "(x / possible.adj :ARG1 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
    fr: "(x / possible.adj)"
    only: en-fr
    cost: -0.5
    if_en: "(a :than x)"

  # What is done to a part of the body is done to its owner.
  - en: "(v :ARG2 (x :poss y))"
    fr: "(v :ARG2 (x :det def) :owner y)"
    only: fr-en
    required: fr-en
    unless_fr: "(y / se.pron)"
  - en: "(v :ARG2 (x :poss y))"
    fr: "(v :ARG2 (x :det def) :owner y)"
    only: en-fr
    cost: -0.5
    if_en:
      - "(v / save.v|break.v|shake.v|touch.v|hold.v|kiss.v :ARG2 (x / life.n|heart.n|hand.n|\
        shoulder.n|arm.n|cheek.n))"
      - "(y :class pronoun)"
  - en: "(v :ARG2 (x :poss (y / i.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / i.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / you.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / you.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / he.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / he.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / she.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / she.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / we.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / we.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / they.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: -1.5
    if_en: "(v / wash.v|brush.v|break.v|cut.v|burn.v|twist.v|sprain.v|rub.v|scratch.v|wipe.v|\
        dry.v|dye.v|comb.v|bite.v :ARG1 (s / they.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|\
        arm.n|leg.n|foot.n|finger.n|hair.n|tooth.n|face.n|nose.n|ear.n|knee.n|shoulder.n|\
        back.n|neck.n|throat.n|lip.n|tongue.n|ankle.n|wrist.n))"
  - en: "(v :ARG2 (x :poss (y / i.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / je.pron))"
  - en: "(v :ARG2 (x :poss (y / you.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / tu.pron|vous.pron))"
  - en: "(v :ARG2 (x :poss (y / she.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / elle.pron))"
  - en: "(v :ARG2 (x :poss (y / we.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / nous.pron))"
  - en: "(v :ARG2 (x :poss (y / they.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: -1
    if_fr: "(v :ARG1 (s / ils.pron|elles.pron))"
  - en: "(v :ARG2 (x :poss (y / he.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: -0.8

  # A part of the subject's own body has the article.
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / i.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / you.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / he.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / she.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / we.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    only: en-fr
    cost: -1
    if_en: "(v / close.v|open.v|shut.v|raise.v|lower.v|shake.v|lift.v|turn.v|nod.v \
        :ARG1 (s / they.pron) :ARG2 (x / eye.n|hand.n|head.n|mouth.n|arm.n))"
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / je.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / tu.pron|vous.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / il.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / elle.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / we.pron))"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / nous.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / they.pron))"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.5
    if_fr:
      - "(v / *.v :ARG1 (s / ils.pron|elles.pron) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.3
    if_fr:
      - "(v / *.v :ARG1 (s :class human) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    only: fr-en
    cost: -0.4
    if_fr:
      - "(v / *.v :ARG1 (s :class human :gender fem) :ARG2 x)"
      - "(x / œil.n|main.n|tête.n|bouche.n|bras.n|jambe.n|pied.n|dos.n|épaule.n)"
    unless_fr: ["(v :owner o)", "(x :ARG1-of a)", "(v / avoir.v)"]
