# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / save.v)"
    fr: "(x / faire_gagner.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 :class time))"
  - en: "(x / waste.v :ARG2 (y / time.n :number sg :poss r))"
    fr: "(x / faire_perdre.v :ARG3 r :ARG2 (y / temps.n :det mass :number sg))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / waste.v :ARG2 (y :poss k))"
    fr: "(x / faire_perdre.v :ARG3 (r / je.pron|tu.pron|vous.pron|nous.pron|il.pron|elle.pron|\
      ils.pron|elles.pron) :ARG2 (y :poss k))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (o1 / temps.n))"
  - en: "(x / point_out.v)"
    fr: "(x / faire_remarquer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG3 r1)"
  - en: "(x / set.v)"
    fr: "(x / fixer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / objectif.n|but.n|date.n|limite.n|prix.n|règle.n|heure.n|rendez-vous.n|\
      délai.n))"
  - en: "(x / set.v)"
    fr: "(x / fixer.v :ARG3 (r / se.pron))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (o1 / objectif.n|but.n|limite.n|règle.n))"
  - en: "(x / set.v :ARG2 (y :det indef :number pl))"
    fr: "(x / fixer.v :ARG2 (k / se.pron) :ARG1-of (p / de.prep :ARG2 (y :det def :number pl)))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y / objectif.n|but.n|limite.n|règle.n)"
  - en: "(x / work_out.v)"
    fr: "(x / fonctionner.v|marcher.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / chose.n))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / run.v)"
    fr: "(x / fonctionner.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / train.n|bus.n|métro.n))"
  - en: "(x / have_to.v :ARG2 (v :ARG1 s))"
    fr: "(x / forcer.v|contraindre.v :ARG3 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :voice passive)", "(x :polarity -)", "(x :tense present)"]
    unless_fr: "(x :ARG1 s1)"
  - en: "(x / break_into.v)"
    fr: "(x / forcer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / maison.n|voiture.n|coffre-fort.n|appartement.n|coffre.n))"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / earn.v)"
    fr: "(x / gagner.v)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :ARG1-of (m1 / bien.adv|mal.adv|autant.adv))"
      - "(x :ARG1 (s1 :class human|pronoun))"
      - "(x :tense present)"
    unless_fr: ["(x :ARG2 o1)", "(k :than j)"]
  - en: "(x / ignore.v)"
    fr: "(x / ignorer.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(u1 / pouvoir.v|arrêter.v|cesser.v|parvenir.v|essayer.v|décider.v|choisir.v|\
      continuer.v|devoir.v|tenter.v|préférer.v|arriver_à_faire.v|se_contenter.v :ARG2 x)"
    unless_fr:
      - "(x :ARG2 (o1 :tense t1))"
      - "(x :ARG2 (o1 :mood question))"
      - "(u1 :mood question :ARG1-of (k / comment.adv))"
      - "(x :ARG1-of (m1 / comment.adv))"
  - en: "(x / ignore.v)"
    fr: "(x / ignorer.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(x :tense past)", "(x :ARG2 (o1 :class human|pronoun))"]
    unless_fr: ["(x :aspect imperfective)", "(x :ARG2 (o1 / ce.pron))"]
  - en: "(x / ignore.v :ARG2 (y / he.pron))"
    fr: "(x / ignorer.v :ARG2 (y / il.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :tense past)"
    unless_fr: ["(x :aspect imperfective)", "(u1 :ARG2 x)"]
  - en: "(x / ignore.v)"
    fr: "(x / ignorer.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :voice passive)"
  - en: "(x / ignore.v)"
    fr: "(x / ignorer.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (o1 :class human))"
  - en: "(x / imagine.v)"
    fr: "(x / s'imaginer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (m1 / jamais.adv))"
  - en: "(x / imagine.v)"
    fr: "(x / s'imaginer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :perfect +)"
  - en: "(x / beg_for.v)"
    fr: "(x / implorer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / aide.n|pardon.n|pitié.n|clémence.n|grâce.n))"
  - en: "(x / tell.v)"
    fr: "(x / indiquer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG3 (r1 :class human|pronoun))", "(x :ARG2 (o1 :mood question))"]
  - en: "(x / tell.v)"
    fr: "(x / indiquer.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG3 (r1 :class human|pronoun))"
      - "(x :ARG2 (o1 / heure.n|taille.n|poids.n|nom.n|adresse.n|prix.n|numéro.n|date.n|âge.n|\
        raison.n))"
  - en: "(x / tell.v)"
    fr: "(x / indiquer.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG3 (r1 :class human|pronoun))", "(x :ARG2 (o1 / et.conj))"]
  - en: "(x / wonder.v :ARG1 s :ARG2 y)"
    fr: "(x / s'inquiéter.v :ARG1 s :ARG2 (v / savoir.v :ARG1 s :ARG2 y))"
    mainly: fr-en
    cost: -2
  - en: "(x / write_down.v)"
    fr: "(x / inscrire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / adresse.n|nom.n|numéro.n|date.n|réponse.n|mot.n))"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG1-of (p1 / sur.prep))", "(o1 :ARG1-of (k / sur.prep))"]
  - en: "(x / stress.v)"
    fr: "(x / insister.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (o1 / *.n))"
      - "(x :ARG2 (o1 / importance.n|nécessité.n|besoin.n|point.n|fait.n))"
  - en: "(x / perform.v)"
    fr: "(x / interpréter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / chanson.n|morceau.n|symphonie.n|sonate.n|pièce.n|rôle.n))"
  - en: "(x / make_up.v)"
    fr: "(x / inventer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / ce.pron|ceci.pron|histoire.n|excuse.n|règle.n|mensonge.n|prétexte.n|\
      tout.pron))"
  - en: "(x / ask_out.v :ARG2 y)"
    fr: "(x / inviter.v :ARG3 y :ARG2 (v / sortir.v :ARG1 y))"
    mainly: fr-en
    cost: -2
    unless_fr: "(v :ARG1-of (k / de.prep))"
  - en: "(x / invite.v :ARG2 y :ARG3 (v / dinner.n :det mass :number sg))"
    fr: "(x / inviter.v :ARG3 y :ARG2 (v / dîner.v :ARG1 y))"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(v :ARG1-of k)"
  - en: "(x / invite.v :ARG2 y :ARG3 (v / lunch.n :det mass :number sg))"
    fr: "(x / inviter.v :ARG3 y :ARG2 (v / déjeuner.v :ARG1 y))"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(v :ARG1-of k)"
  - en: "(x / hint.v)"
    fr: "(x / laisser_entendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG3 r1)"
  - en: "(x / free.v)"
    fr: "(x / libérer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / vérité.n))"
  - en: "(x / praise.v)"
    fr: "(x / louer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 :class human))"
  - en: "(x / praise.v)"
    fr: "(x / louer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / courage.n|effort.n|honnêteté.n|mérite.n|qualité.n|vertu.n|bravoure.n|\
      dieu.n|seigneur.n))"
  - en: "(x / praise.v)"
    fr: "(x / louer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (o1 :class human|pronoun))"
      - "(x :ARG1 (s1 / instituteur.n|institutrice.n|maîtresse.n|professeur.n|maître.n|critique.n))"
  - en: "(x / fail.v)"
    fr: "(x / louper.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 / examen.n|test.n|permis.n|concours.n|contrôle.n))"
