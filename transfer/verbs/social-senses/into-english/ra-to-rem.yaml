# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / tell_about.v)"
    fr: "(x / raconter.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 / *.n))"]
    unless_fr: "(x :ARG2 (o1 / histoire.n|blague.n|mensonge.n|conte.n|secret.n|vérité.n|chose.n|\
      anecdote.n|plaisanterie.n|salade.n|détail.n|connerie.n|bêtise.n|légende.n|nouvelle.n|\
      fable.n|truc.n|fin.n|suite.n))"
  - en: "(x / tell_about.v :ARG2 (y / it.pron))"
    fr: "(x / raconter.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG3 r1)", "(x :mood imperative)"]
    unless_fr: "(x :polarity -)"
  - en: "(x / say.v)"
    fr: "(x / raconter.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 / quoi.pron))", "(o1 :rel (k / vouloir.v))"]
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / remember_to.v)"
    fr: "(x / se_rappeler.v|se_souvenir.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (o1 / *.v|*.adj|*.prep))", "(x :mood imperative)"]
    unless_fr: ["(x :ARG2 (o1 :tense t1))", "(o1 :perfect +)"]
  - en: "(x / remember_to.v)"
    fr: "(x / se_rappeler.v|se_souvenir.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (o1 / *.v|*.adj|*.prep))", "(u1 / devoir.v|falloir.v|essayer.v :ARG2 x)"]
    unless_fr: ["(x :ARG2 (o1 :tense t1))", "(o1 :perfect +)"]
  - en: "(x / remind.v :ARG3 y :ARG2 (p / home.n :det none))"
    fr: "(x / rappeler.v :ARG2 y :ARG1-of (p / chez.prep :ARG2 (z / je.pron)))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :ARG1 (s1 :class human))"
  - en: "(x / bring_back.v)"
    fr: "(x / rapporter.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / il.pron|elle.pron|ils.pron|elles.pron))"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG1-of (p1 / à.prep))"]
  - en: "(x / bring.v)"
    fr: "(x / rapporter.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 / sou.n|argent.n|dollar.n|euro.n|fortune.n|centime.n))"]
  - en: "(x / waste.v)"
    fr: "(x / rater.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (o1 / vie.n))"
  - en: "(x / make.v)"
    fr: "(x / réaliser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / documentaire.n|vidéo.n|bénéfice.n|profit.n|progrès.n|économie.n|\
      copie.n|dessin.n|gâteau.n))"
  - en: "(x / achieve.v)"
    fr: "(x / réaliser.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (o1 / quelque_chose.pron|rien.pron|chose.n))"
    unless_fr: "(x :tense past)"
  - en: "(x / get.v)"
    fr: "(x / recevoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / lumière.n|soleil.n|pluie.n|coup.n))"
  - en: "(x / advise.v)"
    fr: "(x / recommander.v|conseiller.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 / *.v|*.adj|*.prep))"]
    unless_fr: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / tell.v :ARG1-of (k / again.adv :hint-position end))"
    fr: "(x / redire.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG3 r1)"
  - en: "(x / look_at.v)"
    fr: "(x / regarder.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :ARG2 (o1 / *.n))"
    unless_fr:
      - "(x :ARG2 (o1 :class human))"
      - "(x :ARG2 (o1 :class time))"
      - "(x :ARG2 (o1 / film.n|télé.n|télévision.n|match.n|vidéo.n|émission.n|série.n|\
        dessin_animé.n|feuilleton.n|spectacle.n|programme.n|course.n|jeu.n|information.n|\
        nouvelle.n|journal_télévisé.n|épisode.n|documentaire.n|coucher_de_soleil.n|\
        lever_du_soleil.n|coucher_du_soleil.n|dvd.n|football.n|baseball.n|sport.n|tennis.n|\
        feu_d'artifice.n|défilé.n|film_d'horreur.n|actualité.n|chaîne.n|finale.n|combat.n|\
        partie.n|pièce.n))"
      - "(x :ARG2 (o1 / drame.n|comédie.n|jeux_olympiques.n|tournoi.n|concert.n|western.n|débat.n|\
        reportage.n|foot.n|rugby.n|basket.n|golf.n))"
  - en: "(x / watch.v)"
    fr: "(x / regarder.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / film.n|film_d'horreur.n|série.n|dessin_animé.n|feuilleton.n|\
      spectacle.n|documentaire.n|épisode.n|dvd.n|match.n|émission.n))"
  - en: "(x / look_at.v)"
    fr: "(x / regarder.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: ["(x :ARG2 (o1 :class human))", "(x :tense past)"]
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :ARG1-of (m1 / attentivement.adv|longtemps.adv))"
      - "(x :ARG1-of (p1 / pendant.prep))"
  - en: "(x / look_at.v :ARG2 y)"
    fr: "(x / regarder.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y / plafond.n|ciel.n|sol.n)"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / look_at.v :ARG2 (k / it.pron))"
    fr: "(x / regarder.v :ARG1-of (k / y.adv))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / watch.v)"
    fr: "(x / regarder.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :perfect +)", "(w / merci.intj :ARG2 x)"]
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / look.v)"
    fr: "(x / regarder.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG2 (o1 :mood question))", "(x :mood imperative)", "(o1 :ARG1 (k / qui.pron))"]
  - en: "(x / look.v)"
    fr: "(x / regarder.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG2 (o1 :mood question))", "(x :mood imperative)", "(o1 :ARG2 (k / quoi.pron))"]
  - en: "(x / sorry.adj)"
    fr: "(x / regretter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :tense present)", "(x :ARG1 (s1 / je.pron|nous.pron))"]
    unless_fr: ["(x :ARG2 o1)", "(x :polarity -)"]
  - en: "(x / miss.v)"
    fr: "(x / regretter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / pays.n|jeunesse.n|enfance.n|époque.n|temps.n|village.n|ville.n))"
  - {en: "(x / meet_up.v)", fr: "(x / rejoindre.v :ARG2 (y / se.pron))", mainly: fr-en, cost: -1.5}
  - en: "(x / glad.adj)"
    fr: "(x / se_réjouir_de.v|se_réjouir.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (o1 :form weak))"
  - en: "(x / look_forward.v)"
    fr: "(x / se_réjouir_de.v|se_réjouir.v :ARG1-of (k / par_avance.adv|d'avance.adv|\
      à_l'avance.adv))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(x :ARG2 o1)"
  - en: "(x / glad.adj)"
    fr: "(x / se_réjouir_de.v)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x :ARG2 (o1 / *.n))"
  - en: "(x / refund.v)"
    fr: "(x / rembourser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / ticket.n|billet.n|achat.n|article.n|frais.n))"
