# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / hold.v)"
    fr: "(x / accueillir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (s1 / salle.n|stade.n|théâtre.n|hôtel.n|pièce.n|auditorium.n|bus.n|restaurant.n|\
        église.n))"
      - "(u1 / pouvoir.v :ARG2 x)"
  - en: "(x / allow.v)"
    fr: "(x / admettre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :voice passive)", "(x :ARG1-of (m1 / dans.prep))", "(x :tense present)"]
  - en: "(x / insult.v :ARG2 r)"
    fr: "(x / adresser.v :ARG2 (y / injure.n|insulte.n :det indef :number pl) :ARG3 r)"
    mainly: fr-en
    cost: -2
  - en: "(x / wear.v)"
    fr: "(x / afficher.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / sourire.n|air.n|mine.n|expression.n))"
  - en: "(x / help_with.v :ARG2 y)"
    fr: "(x / aider.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y / digestion.n|cuisine.n|vaisselle.n|ménage.n|préparation.n)"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / love.v)"
    fr: "(x / aimer.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (o1 / enfant.n|fils.n|fille.n|mère.n|père.n|parent.n|femme.n|mari.n|épouse.n|\
        époux.n|famille.n|pays.n|patrie.n|frère.n|sœur.n|maman.n|papa.n|grand-mère.n|grand-père.n|\
        dieu.n|bébé.n))"
      - "(o1 :poss k)"
    unless_fr: ["(x :tense conditional)", "(x :ARG1-of (m1 / bien.adv))"]
  - en: "(x / love.v)"
    fr: "(x / aimer.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (o1 / il.pron|elle.pron))"
      - "(w / dire.v|avouer.v|annoncer.v :ARG2 x :ARG3 r)"
    unless_fr: "(x :ARG1-of (m1 / bien.adv))"
  - en: "(x / love.v)"
    fr: "(x / aimer.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (o1 :class human|pronoun))"
      - "(x :ARG1-of (m1 / tellement.adv|tant.adv|toujours.adv|encore.adv|de_tout_mon_cœur.adv|\
        passionnément.adv|profondément.adv|plus_temps.adv))"
    unless_fr: ["(x :ARG2 (o1 / ce.pron|ceci.pron))", "(x :tense conditional)"]
  - en: "(x / like.v)"
    fr: "(x / aimer.v :ARG1-of (k / bien.adv))"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(x :tense conditional)"
  - en: "(x / like.v)"
    fr: "(x / aimer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :polarity -)"
      - "(x :ARG2 (o1 / je.pron|tu.pron|vous.pron|nous.pron))"
      - "(x :ARG1-of (m1 / du_tout.adv|vraiment.adv|beaucoup.adv|trop.adv|tellement.adv))"
  - en: "(x / like.v)"
    fr: "(x / aimer.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :polarity -)", "(x :ARG2 (o1 / nous.pron))"]
  - en: "(x / like.v)"
    fr: "(x / aimer.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :ARG2 (o1 / *.n))", "(x :polarity -)"]
    unless_fr:
      - "(x :ARG2 (o1 :class human))"
      - "(x :ARG2 (o1 / enfant.n|fils.n|fille.n|mère.n|père.n|parent.n|femme.n|mari.n|épouse.n|\
        époux.n|famille.n|pays.n|patrie.n|frère.n|sœur.n|maman.n|papa.n|grand-mère.n|grand-père.n|\
        dieu.n|bébé.n))"
  - en: "(x / like.v :ARG2 (y / it.pron))"
    fr: "(x / aimer.v)"
    mainly: fr-en
    cost: -0.4
    unless_fr: ["(x :ARG2 o1)", "(x :tense conditional)", "(n1 :rel x)", "(a :than x)"]
  - en: "(x / enjoy.v)"
    fr: "(x / aimer.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :tense past)", "(x :ARG2 (o1 / *.v))", "(x :ARG1 s :ARG2 (v :ARG1 s))"]
    unless_fr: ["(x :aspect imperfective)", "(x :ARG2 (o1 :tense t1))"]
  - en: "(x / like.v :ARG2 (y / it.pron) :ARG1-of (p / when.conj :ARG2 (v :tense present)))"
    fr: "(x / aimer.v|adorer.v :ARG2 v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :tense present)", "(x / aimer.v :ARG1 s)", "(v / *.v :ARG1 k)"]
    unless_fr: ["(v :ARG1 s)", "(v :tense t)"]
  - en: "(x / love.v)"
    fr: "(x / aimer.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 :class human|pronoun))", "(x :ARG1-of (k / beaucoup.adv :result v))"]
    unless_fr: ["(x :ARG2 (o1 / ce.pron|ceci.pron))", "(x :tense conditional)"]
  - en: "(x / lead.v :ARG3 y :ARG2 (v :ARG1 y))"
    fr: "(x / amener.v|pousser.v|conduire.v :ARG2 y :ARG1-of (p / à_faire.prep :ARG2 (v :ARG1 y)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :voice passive)"
  - en: "(x / drive.v)"
    fr: "(x / amener.v :ARG1-of (p / en.prep :ARG2 (y / voiture.n :det none :number sg)))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 :class human))"
  - en: "(x / call.v :ARG3 (k / what.pron))"
    fr: "(x / appeler.v :ARG1-of (k / comment.adv))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 o1)"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 / se.pron))", "(u1 :ARG2 x)"]
  - en: "(x / call.v :ARG2 s :ARG3 (k / what.pron) :hint-voice passive)"
    fr: "(x / s'appeler.v :ARG1 s :ARG1-of (k / comment.adv))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (s1 / *.n))"
    unless_fr: ["(x :ARG1 (s1 :class human))", "(x :ARG1 (s1 / chien.n|chat.n|chienne.n|chatte.n))"]
  - en: "(x / call.v :ARG2 s :ARG3 y :hint-voice passive)"
    fr: "(x / s'appeler.v :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -4
    if_fr: ["(x :ARG2 (o1 / *.n))", "(y :det d)"]
    unless_fr: "(y :det none)"
  - en: "(x / call.v :ARG3 (k / that.pron))"
    fr: "(x / appeler.v :ARG1-of (k / comme_ça.adv|ainsi.adv))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 :class human|pronoun))"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 / se.pron))"]
  - en: "(x / call.v)"
    fr: "(x / appeler.v)"
    mainly: fr-en
    cost: -0.4
    if_fr: ["(x :ARG2 (o1 :class human|pronoun))", "(x :mood question)", "(x :tense t9)"]
    unless_fr: "(x :ARG2 (o1 / se.pron))"
  - en: "(x / call.v :ARG1-of (p / home.adv))"
    fr: "(x / appeler.v :ARG1-of (p / chez.prep :ARG2 (y / je.pron|nous.pron)))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s1 / je.pron|nous.pron))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / give.v)"
    fr: "(x / apporter.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / aide.n|soutien.n|soin.n|appui.n|réponse.n|assistance.n|réconfort.n|\
      conseil.n|précision.n))"
  - en: "(x / give.v)"
    fr: "(x / apporter.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y :ARG1-of (p / de.prep :ARG2 (z / aide.n))))"
  - en: "(x / appreciate.v)"
    fr: "(x / apprécier.v)"
    mainly: fr-en
    cost: -2.3
    if_fr: "(x :ARG2 (o1 / hospitalité.n|pensée.n|labeur.n|assistance.n|sollicitude.n|intérêt.n|\
      confiance.n|générosité.n|inquiétude.n|attention.n|contribution.n|avis.n|remarque.n|\
      compliment.n|temps.n|loyauté.n|sincérité.n|invitation.n|intention.n|suggestion.n|réponse.n|\
      compréhension.n|amitié.n|travail.n|proposition.n|discrétion.n))"
    unless_fr: "(o1 :poss (k / je.pron))"
  - en: "(x / appreciate.v)"
    fr: "(x / apprécier.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :tense conditional)", "(x :ARG1 (s1 / je.pron|nous.pron))"]
    unless_fr: "(x :ARG1-of (m1 / probablement.adv))"
  - en: "(x / appreciate.v)"
    fr: "(x / apprécier.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (o1 / ce.pron|ceci.pron))"
      - "(x :ARG1 (s1 / je.pron|nous.pron))"
      - "(x :tense present)"
    unless_fr: "(x :polarity -)"
  - en: "(x / appreciate.v :tense conditional :ARG2 (y / it.pron) :ARG1-of (p / if.conj :ARG2 (v \
      :tense past)))"
    fr: "(x / apprécier.v :tense conditional :ARG2 v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1 s)", "(v / *.v :ARG1 k)"]
    unless_fr: ["(v :ARG1 s)", "(v :tense t)"]
  - en: "(x / appreciate_someone_doing.v :ARG2 v)"
    fr: "(x / apprécier.v :ARG2 v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :tense present)", "(x :ARG1 s)", "(v / *.v :ARG1 k)"]
    unless_fr: ["(v :ARG1 s)", "(v :tense t)"]
  - en: "(x / enjoy.v)"
    fr: "(x / apprécier.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s / je.pron) :ARG2 (y / quoi.pron :rel (v :ARG1 (k / je.pron))))"
  - en: "(x / like.v)"
    fr: "(x / apprécier.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :polarity -)"
    unless_fr: ["(x :tense conditional)", "(x :ARG2 (o1 :tense t1))", "(x :ARG2 (o1 :poss k))"]
  - en: "(x / like.v)"
    fr: "(x / apprécier.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (o1 / argent.n|tableau.n|musique.n|livre.n|film.n|chanson.n|peinture.n|vin.n))"
  - en: "(x / get_to_know.v :ARG1 s :ARG2 y)"
    fr: "(x / apprendre.v :ARG1 s :ARG2 (v / connaître.v :ARG1 s :ARG2 y))"
    mainly: fr-en
    cost: -2
  - en: "(x / learn_of.v)"
    fr: "(x / apprendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 / divorce.n|décès.n|mort.n|existence.n|mariage.n|accident.n|départ.n|\
      naissance.n|démission.n|maladie.n|arrestation.n|disparition.n))"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / teach.v :ARG1 s :ARG3 y :ARG2 (v :ARG1 y))"
    fr: "(x / apprendre.v|enseigner.v :ARG1 s :ARG2 (v :ARG1 s :ARG1-of (p / à.prep :ARG2 y)))"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(y :class human)"
      - "(v / conduire.v|lire.v|nager.v|écrire.v|cuisiner.v|danser.v|skier.v|compter.v|chanter.v|\
        pêcher.v|marcher.v)"
  - en: "(x / get_to_know.v :ARG1 s :ARG2 y :ARG1-of (k / better.adv))"
    fr: "(x / apprendre.v :ARG1 s :ARG2 (v / connaître.v :ARG1 s :ARG2 y :ARG1-of (k / mieux.adv)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / show.v :ARG3 r :ARG2 (y / rope.n :det def :number pl))"
    fr: "(x / apprendre_à.v :ARG3 r :ARG2 (y / ficelle.n :det def :number pl))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / approve_of.v)"
    fr: "(x / approuver.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / mariage.n|meurtre.n|comportement.n|conduite.n|violence.n|méthode.n|\
      façon.n|manière.n|attitude.n|relation.n|choix.n|avortement.n))"
